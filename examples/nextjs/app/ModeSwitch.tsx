'use client';
import { ToggleButton, ToggleButtonGroup, useColorScheme } from '@lamella/material';
import type { ReactElement } from 'react';

export function ModeSwitch(): ReactElement {
  const { mode, setMode } = useColorScheme();
  return (
    <ToggleButtonGroup
      exclusive
      size="small"
      aria-label="Colour mode"
      value={mode ?? null}
      onChange={(_, next) => next && setMode(next)}
    >
      <ToggleButton value="light">Light</ToggleButton>
      <ToggleButton value="system">System</ToggleButton>
      <ToggleButton value="dark">Dark</ToggleButton>
    </ToggleButtonGroup>
  );
}
