import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ElementType, ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { labelOf, range } from './items';

const theme = createTheme();
let serial = 0;

export function Scene({ pass }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      {range(100).map((index) => {
        const Part: ElementType = index % 5 === 0 ? Button : Box;
        serial += 1;
        return (
          <Part
            key={index}
            sx={{ p: 1, color: 'primary.main', width: 100 + serial / 1000, '&:hover': { opacity: 0.8 } }}
          >
            {labelOf(index, pass)}
          </Part>
        );
      })}
    </ThemeProvider>
  );
}
