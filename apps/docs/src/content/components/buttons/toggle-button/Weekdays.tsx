import ToggleButton from '@lamella/material/ToggleButton';
import ToggleButtonGroup from '@lamella/material/ToggleButtonGroup';
import type { ReactElement } from 'react';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

export default function Weekdays(): ReactElement {
  return (
    <ToggleButtonGroup size="small" name="days" defaultValue={['Mon', 'Thu']} aria-label="Repeat on">
      {DAYS.map((day) => (
        <ToggleButton key={day} value={day}>
          {day}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
