import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { Cards } from './Cards';

// Few cards, so that hardly any style is used twice under one theme.
export function Scene({ pass }: SceneProps): ReactElement {
  return (
    <ThemeProvider theme={createTheme({ shape: { borderRadius: 6 } })}>
      <Cards count={4} pass={pass} />
    </ThemeProvider>
  );
}
