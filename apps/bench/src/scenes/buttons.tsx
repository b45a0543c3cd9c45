import Button from '@lamella/material/Button';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

const theme = createTheme();

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      {range(1000 * scale).map((index) => (
        <Button
          key={index}
          variant={pick(['text', 'outlined', 'contained'], index)}
          color={pick(['primary', 'secondary', 'success', 'error', 'info', 'warning', 'inherit'], index)}
          size={pick(['small', 'medium', 'medium', 'large'], index)}
          disabled={(index + pass) % 11 === 0}
          startIcon={index % 5 === 0 ? <i>+</i> : undefined}
          onClick={() => console.log(index, pass)}
        >
          {labelOf(index, pass)}
        </Button>
      ))}
    </ThemeProvider>
  );
}
