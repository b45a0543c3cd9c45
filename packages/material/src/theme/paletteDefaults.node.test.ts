import { blue, green, lightBlue, orange, purple, red } from '@lamella/tokens';
import { expect, it } from 'vitest';
import { createTheme } from './createTheme';

it.each([
  ['light', 'primary', [blue[700], blue[400], blue[800]]],
  ['light', 'secondary', [purple[500], purple[300], purple[700]]],
  ['light', 'error', [red[700], red[400], red[800]]],
  ['light', 'warning', ['#ed6c02', orange[500], orange[900]]],
  ['light', 'info', [lightBlue[700], lightBlue[500], lightBlue[900]]],
  ['light', 'success', [green[800], green[500], green[900]]],
  ['dark', 'primary', [blue[200], blue[50], blue[400]]],
  ['dark', 'secondary', [purple[200], purple[50], purple[400]]],
  ['dark', 'error', [red[500], red[300], red[700]]],
  ['dark', 'warning', [orange[400], orange[300], orange[700]]],
  ['dark', 'info', [lightBlue[400], lightBlue[300], lightBlue[700]]],
  ['dark', 'success', [green[400], green[300], green[700]]],
])('takes the %s %s colour from its ramp', (mode, name, [main, light, dark]) => {
  expect(createTheme({ palette: { mode } }).palette[name]).toMatchObject({ main, light, dark });
});
