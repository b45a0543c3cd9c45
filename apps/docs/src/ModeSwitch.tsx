import { Button, ButtonGroup, useColorScheme } from '@lamella/material';
import type { ReactElement } from 'react';

const MODES = { light: 'Light', system: 'System', dark: 'Dark' } as const;

export function ModeSwitch(): ReactElement {
  const { mode, setMode } = useColorScheme();
  return (
    <ButtonGroup aria-label="Colour mode" size="small" disableElevation>
      {(Object.keys(MODES) as Array<keyof typeof MODES>).map((name) => (
        <Button
          key={name}
          aria-pressed={mode === name}
          variant={mode === name ? 'contained' : 'outlined'}
          onClick={() => setMode(name)}
        >
          {MODES[name]}
        </Button>
      ))}
    </ButtonGroup>
  );
}
