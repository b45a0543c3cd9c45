import { captureConsole } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import Button from '../buttons/Button';
import { teal } from './colors';
import { createTheme, experimental_sx, styled, ThemeProvider } from './styles';

const primaryOf = (primary, others) => createTheme({ palette: { primary, ...others } }).palette.primary;

describe('the palette', () => {
  it('derives shades and contrast text from main', () => {
    expect(primaryOf({ main: '#646464' })).toEqual({
      main: '#646464',
      light: 'rgb(131, 131, 131)',
      dark: 'rgb(70, 70, 70)',
      contrastText: '#fff',
    });
  });

  it('follows tonalOffset and contrastThreshold', () => {
    const options = { tonalOffset: { light: 1, dark: 0.5 }, contrastThreshold: 7 };
    expect(primaryOf({ main: '#646464' }, options)).toMatchObject({
      light: 'rgb(255, 255, 255)',
      dark: 'rgb(50, 50, 50)',
      contrastText: 'rgba(0, 0, 0, 0.87)',
    });
  });

  it('takes shades from a ramp, and accent shades for secondary', () => {
    const { primary, secondary } = createTheme({ palette: { primary: teal, secondary: teal } }).palette;
    expect(primary).toMatchObject({ light: teal[300], main: teal[500], dark: teal[700] });
    expect(secondary).toMatchObject({ light: teal.A200, main: teal.A400, dark: teal.A700 });
  });

  it.each([
    ['hsl(210 80% 40%)', 'hsl(210, 80%, 40%)'],
    ['rgb(20 100 180 / 90%)', 'rgba(20, 100, 180, 0.9)'],
  ])('gives %s the shades of %s', (spaces, commas) => {
    expect(primaryOf({ main: spaces })).toEqual({ ...primaryOf({ main: commas }), main: spaces });
  });

  it.each([
    [{ palette: { primary: { light: '#fff' } } }, 'theme.palette.primary ', '{"light":"#fff"}'],
    [{ palette: { error: '#f00' } }, 'theme.palette.error ', '"#f00"'],
    [{ palette: { info: { main: '#12' } } }, 'theme.palette.info.main ', '"#12"'],
    [{ cssVariables: true, palette: { primary: { main: 'blurple' } } }, 'theme.palette.primary.main ', '"blurple"'],
    [{ colorSchemes: { dark: { palette: { info: { main: 7 } } } } }, 'theme.colorSchemes.dark.palette.info.main ', '7'],
  ])('names the path, the value and the accepted forms for %j', (options, path, value) => {
    for (const part of [path, value, 'rgb(', 'hsl(']) expect(() => createTheme(options)).toThrow(part);
  });

  it('reports a custom colour with no main when a component asks for it', () => {
    const messages = captureConsole();
    render(
      <ThemeProvider theme={createTheme({ palette: { brand: { light: '#fff' } } })}>
        <Button color="brand" />
      </ThemeProvider>,
    );
    expect(messages[0]).toMatch(/theme\.palette\.brand has no "main".*"#fff".*rgb\(/);
  });

  it('refuses an unknown mode', () => {
    expect(() => createTheme({ palette: { mode: 'system' } })).toThrow('theme.palette.mode is "system"');
  });
});

describe('typography', () => {
  it('scales with fontSize and htmlFontSize', () => {
    expect(createTheme({ typography: { fontSize: 7, htmlFontSize: 10 } }).typography.h1.fontSize).toBe('4.8rem');
  });

  it("keeps Roboto's tracking from another font", () => {
    expect(createTheme().typography.h1.letterSpacing).toBe('-0.01562em');
    expect(createTheme({ typography: { fontFamily: 'Inter' } }).typography.h1).not.toHaveProperty('letterSpacing');
  });

  it('gives an undefined setting its default, and switches an undefined variant off', () => {
    const { typography } = createTheme({ typography: { fontSize: undefined, h3: undefined } });
    expect([typography.fontSize, typography.h3]).toEqual([14, undefined]);
  });

  it('takes a function of the palette, allVariants and new variants', () => {
    const { typography } = createTheme({
      typography: ({ primary }) => ({
        allVariants: { color: primary.main },
        h1: { color: 'red' },
        poster: { order: 1 },
      }),
    });
    expect(typography).toMatchObject({ h1: { color: 'red' }, h2: { color: '#1976d2' }, poster: { order: 1 } });
  });
});

describe('createTheme', () => {
  it.each([
    [4, '8px auto'],
    ['0.5rem', 'calc(2 * 0.5rem) auto'],
    [[0, 3, '2rem'], '2rem auto'],
    [(factor) => factor * 5, '10px auto'],
  ])('takes %s as spacing, and keeps it when the theme is passed again', (spacing, expected) => {
    expect(createTheme({ spacing }).spacing(2, 'auto')).toBe(expected);
    expect(createTheme(createTheme({ spacing })).spacing(2, 'auto')).toBe(expected);
  });

  it('neither changes nor shares the objects in its options', () => {
    const tonalOffset = Object.freeze({ light: 0.1, dark: 0.2 });
    const hover = Object.freeze({ color: 'red' });
    const { palette, typography } = createTheme({
      palette: { tonalOffset },
      typography: { allVariants: { '&:hover': hover }, h1: { '&:hover': { color: 'blue' } } },
    });
    expect(palette.tonalOffset).not.toBe(tonalOffset);
    expect(typography.h2['&:hover']).not.toBe(hover);
    expect([typography.h1['&:hover'], typography.h2['&:hover']]).toEqual([{ color: 'blue' }, hover]);
  });

  it('merges further arguments at every depth, and changes none', () => {
    const base = createTheme({ status: { danger: 'red' } });
    const theme = createTheme(base, { status: { safe: 'green' } }, { palette: { primary: { dark: '#000' } } });
    expect(theme.status).toEqual({ danger: 'red', safe: 'green' });
    expect(theme.palette.primary).toMatchObject({ main: '#1976d2', dark: '#000' });
    expect(base.palette.primary.dark).toBe('#1565c0');
  });

  it.each([{}, { colorSchemes: { dark: true } }])('shows a change made before the first render of %j', (options) => {
    const theme = createTheme(options);
    theme.palette.primary.main = '#123456';
    theme.typography.button = { fontSize: 30 };
    theme.components = { MuiButton: { styleOverrides: { root: { order: 2 } } } };
    const Text = styled('p')(experimental_sx({ color: 'primary.main' }));
    render(
      <ThemeProvider theme={theme}>
        <Button />
        <Text />
      </ThemeProvider>,
    );
    expect(screen.getByRole('button')).toHaveStyle({ fontSize: '30px', order: '2' });
    expect(screen.getByRole('paragraph')).toHaveStyle({ color: '#123456' });
  });
});
