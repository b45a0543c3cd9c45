import { useNumberField } from '@lamella/base/numberField';
import { useId, type ReactElement } from 'react';
import './number-field.css';

export default function Weight(): ReactElement {
  const id = useId();
  const field = useNumberField({
    name: 'weight',
    defaultValue: 2.5,
    min: 0,
    max: 30,
    step: 0.5,
    format: { style: 'unit', unit: 'kilogram' },
  });
  return (
    <div className="number-field-demo">
      <label htmlFor={id}>Parcel weight</label>
      <div className="number-field-row">
        <button {...field.getDecreaseProps({ className: 'number-field-button' })}>−</button>
        <input {...field.getInputProps({ id, className: 'number-field-input', 'aria-describedby': `${id}-hint` })} />
        <button {...field.getIncreaseProps({ className: 'number-field-button' })}>+</button>
      </div>
      <input {...field.hiddenInputProps} />
      <small id={`${id}-hint`}>{field.problem ?? 'Up to 30 kg.'}</small>
    </div>
  );
}
