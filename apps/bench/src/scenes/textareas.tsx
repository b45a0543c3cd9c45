import { createTheme, ThemeProvider } from '@lamella/material/styles';
import TextField from '@lamella/material/TextField';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, range } from './items';

const theme = createTheme();

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      {range(100 * scale).map((index) => (
        <TextField
          key={index}
          multiline
          label="Notes"
          value={`${labelOf(index, pass)}\n`.repeat(index % 4)}
          onChange={() => console.log(index, pass)}
        />
      ))}
    </ThemeProvider>
  );
}
