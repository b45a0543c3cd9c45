import Checkbox from '@lamella/material/Checkbox';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, pick, range } from './items';

const theme = createTheme();

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      {range(1000 * scale).map((index) => (
        <Checkbox
          key={index}
          {...(index % 4 === 0 ? { defaultChecked: true } : { checked: (index + pass) % 11 === 0 })}
          size={pick(['small', 'medium', 'medium'], index)}
          slotProps={{ input: { 'aria-label': labelOf(index, pass) } }}
          onChange={() => console.log(index, pass)}
        />
      ))}
    </ThemeProvider>
  );
}
