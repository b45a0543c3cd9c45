import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { Cards } from './Cards';

const theme = createTheme();

export function Scene({ pass, scale }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={theme}>
      <Cards count={60 * scale} pass={pass} />
    </ThemeProvider>
  );
}
