import { expect, it } from 'vitest';
import auditContrast from '.';
import { createMaterial3Theme } from '../../material3';
import { createTheme } from '../createTheme';

const SOUND = { info: { main: '#01579b' }, warning: { main: '#8a4b00' } };
const audit = (palette, options = {}) => auditContrast(createTheme({ palette: { ...SOUND, ...palette }, ...options }));
const pairs = (failures) =>
  failures.map(({ scheme, foreground, background }) => `${scheme}: ${foreground} on ${background}`);

it('finds nothing in a sound theme', () => {
  expect(audit({})).toEqual([]);
});

it.each([false, true])('names the failures of every scheme (variables: %s)', (cssVariables) => {
  expect(pairs(auditContrast(createTheme({ cssVariables, colorSchemes: { dark: true } }))).sort()).toEqual(
    [
      'light: warning.main on background.default',
      'light: warning.main on background.paper',
      'light: warning.contrastText on warning.main',
      'light: warning.contrastText on warning.dark',
      'light: info.main on background.default',
      'light: info.main on background.paper',
      'light: info.contrastText on info.main',
      'dark: error.contrastText on error.main',
      'dark: secondary.contrastText on secondary.dark',
    ].sort(),
  );
});

it('judges at the limit without rounding up', () => {
  expect(audit({ text: { secondary: '#767676' } })).toEqual([]);
  expect(audit({ text: { secondary: '#777' } })[0]).toEqual({
    scheme: 'light',
    foreground: 'text.secondary',
    background: 'background.default',
    ratio: 4.47,
    required: 4.5,
    message: 'light: text.secondary (#777) on background.default (#fff) is 4.47:1, and needs 4.5:1.',
  });
});

it('lays translucent colours over what is behind them', () => {
  expect(audit({ text: { secondary: 'rgba(0, 0, 0, 0.4)' } })[0].ratio).toBe(2.84);
  const veil = { main: 'rgba(0, 0, 0, 0.4)', dark: '#000', contrastText: '#fff' };
  expect(audit({ veil }).find(({ foreground }) => foreground === 'veil.contrastText').ratio).toBe(2.84);
});

it('covers Material 3 roles, by their names', () => {
  const roles = {
    surface: '#fff',
    surfaceContainerHigh: '#bbb',
    onSurfaceVariant: '#666',
    outline: '#aaa',
    brandContainer: '#eee',
    onBrandContainer: '#999',
    primaryFixed: '#fff',
    primaryFixedDim: '#999',
    onPrimaryFixedVariant: '#555',
    onPrimary: '#999',
    inverseSurface: '#333',
    inversePrimary: '#777',
  };
  expect(pairs(audit(roles))).toEqual([
    'light: onSurfaceVariant on surfaceContainerHigh',
    'light: onBrandContainer on brandContainer',
    'light: onPrimaryFixedVariant on primaryFixedDim',
    'light: onPrimary on primary.main',
    'light: inversePrimary on inverseSurface',
    'light: outline on surface',
  ]);
});

it('passes a Material 3 theme, and names a role that was changed for the worse', () => {
  expect(auditContrast(createMaterial3Theme({ seed: '#6750a4' }))).toEqual([]);
  const colorSchemes = { dark: { palette: { onTertiaryContainer: '#555' } } };
  expect(pairs(auditContrast(createMaterial3Theme({ seed: '#6750a4', colorSchemes })))).toEqual([
    'dark: onTertiaryContainer on tertiaryContainer',
  ]);
});

it('asks 3:1 of a focus ring', () => {
  expect(audit({}, { focusVisible: true })).toEqual([]);
  expect(audit({}, { focusVisible: { outlineColor: '#ccc' } })[0]).toMatchObject({
    foreground: 'focusVisible.outlineColor',
    required: 3,
  });
});

it('reports a colour that it cannot read, and does not pass it', () => {
  const [failure] = audit({ text: { primary: 'var(--ink)' } });
  expect(failure).toMatchObject({
    foreground: 'text.primary',
    ratio: null,
    message: expect.stringContaining('cannot be measured'),
  });
});

it.each([undefined, {}, { palette: { primary: { main: '#000' } } }])('refuses %j, which is no theme', (value) => {
  expect(() => auditContrast(value)).toThrow('Pass the result of createTheme()');
});
