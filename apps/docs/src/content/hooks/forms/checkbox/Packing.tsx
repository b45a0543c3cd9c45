import { useCheckbox, type UseCheckboxOptions } from '@lamella/base/checkbox';
import { useState, type ReactElement } from 'react';
import './checkbox.css';

const GEAR = ['Tent', 'Stove', 'Compass'];

function Checkbox({ label, ...options }: UseCheckboxOptions & { label: string }): ReactElement {
  const { checked, getInputProps } = useCheckbox(options);
  const mark = options.indeterminate ? '–' : checked ? '✓' : '';
  return (
    <label className="checkbox-label">
      <input {...getInputProps({ className: 'checkbox-input' })} />
      <span aria-hidden className="checkbox-box">
        {mark}
      </span>
      {label}
    </label>
  );
}

export default function Packing(): ReactElement {
  const [packed, setPacked] = useState(['Tent']);
  const all = packed.length === GEAR.length;
  return (
    <div className="checkbox-list">
      <Checkbox
        label="Everything"
        checked={all}
        indeterminate={!all && packed.length > 0}
        onChange={() => setPacked(all ? [] : GEAR)}
      />
      <div className="checkbox-list">
        {GEAR.map((item) => (
          <Checkbox
            key={item}
            label={item}
            checked={packed.includes(item)}
            onChange={(_event, checked) =>
              setPacked(checked ? [...packed, item] : packed.filter((other) => other !== item))
            }
          />
        ))}
      </div>
    </div>
  );
}
