import { useButton } from '@lamella/base/button';
import { useState, type ReactElement } from 'react';
import './button.css';

export default function Buttons(): ReactElement {
  const [laps, setLaps] = useState(0);
  const tile = useButton({ elementType: 'div' });
  // It disables itself when pressed, and would otherwise drop the focus.
  const reset = useButton({ disabled: laps === 0, focusableWhenDisabled: true });
  return (
    <div className="button-row">
      <div {...tile.getRootProps({ className: 'button-tile', onClick: () => setLaps(laps + 1) })}>
        <div className="button-count">{laps}</div>
        Add a lap
      </div>
      <button {...reset.getRootProps({ className: 'button-plain', onClick: () => setLaps(0) })}>Reset</button>
    </div>
  );
}
