import { useColorScheme } from '@lamella/material/styles';
import ToggleButton from '@lamella/material/ToggleButton';
import ToggleButtonGroup from '@lamella/material/ToggleButtonGroup';
import type { ReactElement } from 'react';

export default function ModeSwitch(): ReactElement {
  const { mode, setMode } = useColorScheme();

  return (
    <ToggleButtonGroup
      exclusive
      size="small"
      aria-label="Mode"
      value={mode ?? null}
      onChange={(_event, next: typeof mode | null) => next && setMode(next)}
    >
      <ToggleButton value="light">Light</ToggleButton>
      <ToggleButton value="dark">Dark</ToggleButton>
      <ToggleButton value="system">System</ToggleButton>
    </ToggleButtonGroup>
  );
}
