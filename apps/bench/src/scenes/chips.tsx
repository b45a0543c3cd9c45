import Chip from '@lamella/material/Chip';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

const theme = createTheme();

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      {range(1000 * scale).map((index) => (
        <Chip
          key={index}
          label={labelOf(index, pass)}
          variant={pick(['filled', 'outlined'], index)}
          color={pick(['default', 'primary', 'secondary', 'success', 'error', 'info', 'warning'], index)}
          disabled={(index + pass) % 11 === 0}
          onClick={index % 5 === 0 ? () => console.log(index, pass) : undefined}
          onDelete={index % 3 === 0 ? () => console.log(index, pass) : undefined}
        />
      ))}
    </ThemeProvider>
  );
}
