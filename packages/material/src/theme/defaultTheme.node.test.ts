import { grey } from '@lamella/tokens';
import { expect, it } from 'vitest';
import { createTheme } from './createTheme';
import { createDefaultTheme } from './defaultTheme';

const outline = (theme) => JSON.stringify(theme, (_key, value) => (typeof value === 'function' ? 'function' : value));

it('has the values and functions of createTheme(), in the same order', () => {
  expect(outline(createDefaultTheme())).toBe(outline(createTheme()));
});

it.each(['#1976d2', 'hsl(210 80% 40%)', 'var(--mui-palette-primary-main)', 'currentColor'])(
  'fades, lightens and darkens %s as createTheme() does',
  (color) => {
    const results = ({ alpha, lighten, darken }) =>
      [alpha, lighten, darken].flatMap((change) => [0.3, '0.1 + 0.2', 'var(--x)'].map((by) => change(color, by)));
    expect(results(createDefaultTheme())).toEqual(results(createTheme()));
  },
);

it('completes a colour as createTheme() does', () => {
  const input = { color: { main: '#ffd54f' } };
  expect(createDefaultTheme().palette.augmentColor(input)).toEqual(createTheme().palette.augmentColor(input));
});

it('shares nothing with the tokens or with later themes', () => {
  const before = outline(createTheme());
  const spoil = (group) => {
    for (const key in group) {
      if (typeof group[key] === 'object') spoil(group[key]);
      else group[key] = 'spoilt';
    }
  };
  const { unstable_sxConfig: _sxConfig, ...theme } = createDefaultTheme();
  spoil(theme);
  expect(outline(createTheme())).toBe(before);
  expect(grey[50]).toBe('#fafafa');
});
