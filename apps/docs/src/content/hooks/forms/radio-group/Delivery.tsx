import { RadioGroupContext, useRadio, useRadioGroup } from '@lamella/base/radioGroup';
import type { ReactElement } from 'react';
import './radio-group.css';

function Card({ value, label, time }: { value: string; label: string; time: string }): ReactElement {
  const { checked, getInputProps } = useRadio({ value });
  return (
    <label className="radio-group-card" data-checked={checked}>
      <input {...getInputProps({ className: 'radio-group-input' })} />
      {label}
      <span className="radio-group-time">{time}</span>
    </label>
  );
}

export default function Delivery(): ReactElement {
  const { context, getRootProps } = useRadioGroup({ defaultValue: 'post' });
  return (
    <div {...getRootProps({ 'aria-label': 'Delivery', className: 'radio-group-list' })}>
      <RadioGroupContext.Provider value={context}>
        <Card value="post" label="Post" time="3 days" />
        <Card value="courier" label="Courier" time="Tomorrow" />
        <Card value="collect" label="Collect" time="Today" />
      </RadioGroupContext.Provider>
    </div>
  );
}
