import { SelectContext, useOption, useSelect, useSelectList } from '@lamella/base/select';
import { useId, type ReactElement } from 'react';

function Option({ value, label, disabled }: { value: string; label: string; disabled?: boolean }): ReactElement {
  const { getOptionProps } = useOption({ value, label, disabled });
  return <li {...getOptionProps({ className: 'item' })}>{label}</li>;
}

export function SelectDemo(): ReactElement {
  const labelId = useId();
  const select = useSelect<string>({ defaultValue: 'oak', labelId, name: 'wood' });
  const { getListProps } = useSelectList(select);
  return (
    <section>
      <h2>A select</h2>
      <div id={labelId}>Wood</div>
      <div className="anchor">
        <button {...select.getTriggerProps({ type: 'button' as const })}>
          {select.selectedOptions[0]?.label ?? 'Choose one'}
        </button>
        <input {...select.getHiddenInputProps()} />
        <ul {...getListProps({ className: 'popup' })}>
          <SelectContext.Provider value={select.context}>
            <Option value="ash" label="Ash" />
            <Option value="birch" label="Birch" />
            <Option value="ebony" label="Ebony" disabled />
            <Option value="oak" label="Oak" />
            <Option value="pine" label="Scots pine" />
          </SelectContext.Provider>
        </ul>
      </div>
      <output>Value: {select.value}</output>
    </section>
  );
}
