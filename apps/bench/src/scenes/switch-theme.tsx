import { createTheme, ThemeProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';
import type { SceneProps } from '../sampler';
import { Cards } from './Cards';

const themes = [createTheme(), createTheme({ palette: { mode: 'dark' } })];
const cards = <Cards count={60} pass={0} />;

export function Scene({ pass }: SceneProps): ReactElement {
  return <ThemeProvider theme={themes[pass % 2]}>{cards}</ThemeProvider>;
}
