import { useSwitch } from '@lamella/base/switch';
import type { ReactElement } from 'react';
import './switch.css';

function Switch({ label, defaultChecked }: { label: string; defaultChecked?: boolean }): ReactElement {
  const { checked, getInputProps } = useSwitch({ defaultChecked });
  return (
    <label className="switch-label">
      <input {...getInputProps({ className: 'switch-input' })} />
      <span className="switch-track" data-on={checked} />
      {label}
    </label>
  );
}

export default function Settings(): ReactElement {
  return (
    <div className="switch-list">
      <Switch label="Porch light" defaultChecked />
      <Switch label="Garden sprinkler" />
    </div>
  );
}
