import { ToggleGroupContext, useToggle, useToggleGroup } from '@lamella/base/toggleGroup';
import type { ReactElement } from 'react';
import './toggle-group.css';

function Toggle({ value, label }: { value: string; label: string }): ReactElement {
  const { getRootProps } = useToggle({ value });
  return (
    <button type="button" {...getRootProps({ className: 'toggle-group-button' })}>
      {label}
    </button>
  );
}

export default function TextStyle(): ReactElement {
  const { value, context, getRootProps, inputs } = useToggleGroup({ name: 'style', defaultValue: ['bold'] });
  return (
    <div className="toggle-group-demo">
      <div {...getRootProps({ 'aria-label': 'Text style', className: 'toggle-group-bar' })}>
        <ToggleGroupContext.Provider value={context}>
          <Toggle value="bold" label="Bold" />
          <Toggle value="italic" label="Italic" />
          <Toggle value="underline" label="Underline" />
        </ToggleGroupContext.Provider>
        {inputs}
      </div>
      <div className="toggle-group-sample" data-style={value.join(' ')}>
        The ferry leaves at noon.
      </div>
    </div>
  );
}
