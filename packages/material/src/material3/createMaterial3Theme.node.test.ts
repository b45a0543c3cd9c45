import { getContrastRatio } from '@lamella/tokens';
import { colorRoles } from '@lamella/tokens/material3';
import {
  argbFromHex,
  Hct,
  hexFromArgb,
  MaterialDynamicColors,
  SchemeTonalSpot,
  SchemeVibrant,
} from '@material/material-color-utilities';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createTheme, responsiveFontSizes, type CssVarsTheme, type Palette, type Theme } from '../theme/styles';
import { createMaterial3Theme, type Material3ThemeOptions } from '.';
import { roleNamesOf } from './color/roleNames';

const seed = '#6750a4';
const MODES = ['light', 'dark'] as const;
const make = (options: Material3ThemeOptions = {}) =>
  createMaterial3Theme({ seed, ...options }) as Theme & CssVarsTheme;
const paletteIn = (theme: CssVarsTheme, mode: 'light' | 'dark') => theme.colorSchemes[mode]!.palette;

function roleOf(palette: Palette, role: string): string {
  const value = (palette as unknown as Record<string, string | { main?: string; default?: string }>)[role];
  return typeof value === 'string' ? value : (value.main ?? value.default!);
}

describe('colour roles', () => {
  test.each([
    [{}, SchemeTonalSpot, 0],
    [{ contrastLevel: 'high' }, SchemeTonalSpot, 1],
    [{ variant: 'vibrant', contrastLevel: 0.5 }, SchemeVibrant, 0.5],
  ] as const)('are those of the colour library, with %o', (options, Scheme, level) => {
    const theme = make(options);
    for (const mode of MODES) {
      const scheme = new Scheme(Hct.fromInt(argbFromHex(seed)), mode === 'dark', level);
      expect(colorRoles.map((role) => roleOf(paletteIn(theme, mode), role))).toEqual(
        colorRoles.map((role) => hexFromArgb(MaterialDynamicColors[role].getArgb(scheme))),
      );
    }
  });

  test('reach 4.5:1 for every text role on its backgrounds, from 200 random seeds, in light and dark', () => {
    const accents = ['primary', 'secondary', 'tertiary', 'error', 'success', 'warning', 'info', 'brand'];
    const surfaces = colorRoles.filter((role) => /^(background|surface(?!Tint))/.test(role));
    const cross = (texts: string[], backgrounds: string[]) =>
      texts.flatMap((text) => backgrounds.map((background) => [text, background]));
    const pairs = [
      ...accents.map(roleNamesOf).flatMap(({ main, on, container, onContainer }) => [
        [on, main],
        [onContainer, container],
      ]),
      ...['Primary', 'Secondary', 'Tertiary'].flatMap((name) =>
        cross(
          [`on${name}Fixed`, `on${name}FixedVariant`],
          [`${name.toLowerCase()}Fixed`, `${name.toLowerCase()}FixedDim`],
        ),
      ),
      ...cross(['onBackground', 'onSurface', 'onSurfaceVariant', ...accents], surfaces),
      ...cross(['inverseOnSurface', 'inversePrimary'], ['inverseSurface']),
    ];
    const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
    const samples = fc.sample(fc.noBias(fc.tuple(color, color)), { seed: 3, numRuns: 200 });
    expect(new Set(samples.map(([seed]) => seed)).size).toBe(200);

    const failures = [...samples, ['#000', '#fff'], ['#fff', '#000'], ['#ff0', '#0ff']].flatMap(([seed, brand]) => {
      const theme = make({ seed, extraColors: { brand }, cssVariables: false });
      return MODES.flatMap((mode) => {
        const palette = paletteIn(theme, mode);
        return pairs
          .filter(([text, background]) => getContrastRatio(roleOf(palette, text), roleOf(palette, background)) < 4.5)
          .map(([text, background]) => `${seed} ${mode}: ${text} on ${background}`);
      });
    });
    expect(failures).toEqual([]);
  });

  test('fill the ordinary palette', () => {
    const palette = paletteIn(make(), 'dark');
    expect(palette).toMatchObject({
      mode: 'dark',
      primary: { contrastText: palette.onPrimary },
      success: { contrastText: palette.onSuccess },
      text: { primary: palette.onSurface, secondary: palette.onSurfaceVariant },
      background: { default: palette.surface, paper: palette.surfaceContainerLow },
      divider: palette.outlineVariant,
      action: { active: palette.onSurfaceVariant, hoverOpacity: 0.08 },
    });
  });

  test('are CSS variables in both schemes, and values in sx', () => {
    const theme = make();
    const sheets = Object.assign({}, ...theme.generateStyleSheets());
    expect(sheets['[data-mui-color-scheme="dark"]']['--mui-palette-surfaceContainer']).toBe(
      paletteIn(theme, 'dark').surfaceContainer,
    );
    expect(theme.unstable_sx({ bgcolor: 'tertiaryContainer', color: 'tertiary.main' })).toEqual({
      backgroundColor: theme.vars.palette.tertiaryContainer,
      color: theme.vars.palette.tertiary.main,
    });
  });

  test('can be given exactly, with or without a seed', () => {
    const roles = { light: { primary: '#415F91', onSurface: '#111111' }, dark: { onPrimary: '#0A305F' } };
    const theme = make({ seed: undefined, roles });
    expect(theme.palette).toMatchObject({ primary: { main: '#415F91' }, text: { primary: '#111111' } });
    expect(paletteIn(theme, 'dark').primary.contrastText).toBe('#0A305F');
    expect(theme.palette.secondary).toEqual(make({ seed: '#415f91' }).palette.secondary);
  });

  test('include extra colours, which can lean towards the seed', () => {
    const hueOf = (harmonize: boolean) => {
      const { palette } = make({ extraColors: { brand: { color: '#ff5722', harmonize } } });
      return Hct.fromInt(argbFromHex(roleOf(palette, 'brand'))).hue;
    };
    expect(hueOf(false)).toBeCloseTo(Hct.fromInt(argbFromHex('#ff5722')).hue, -0.5);
    expect(hueOf(false) - hueOf(true)).toBeCloseTo(15, -0.5);
  });

  test('are the same from any notation of the seed', () => {
    for (const form of ['#F00', 'rgb(255 0 0)', 'hsl(0, 100%, 50%)', 'color(srgb 1 0 0)'])
      expect(make({ seed: form }).palette.primary).toEqual(make({ seed: '#ff0000' }).palette.primary);
  });
});

describe('ordinary options', () => {
  test('replace a colour in the default scheme, and its containers follow', () => {
    const theme = make({ palette: { primary: { main: '#b00020' }, text: { primary: '#222' } } });
    const redContainer = roleOf(make({ extraColors: { red: '#b00020' } }).palette, 'redContainer');
    expect(theme.palette).toMatchObject({
      primary: { main: '#b00020', contrastText: '#fff' },
      onPrimary: '#fff',
      primaryContainer: redContainer,
      text: { primary: '#222', secondary: make().palette.text.secondary },
    });
    expect(paletteIn(theme, 'dark').primary).toEqual(paletteIn(make(), 'dark').primary);
  });

  test('set a role in one scheme', () => {
    const theme = make({ colorSchemes: { dark: { palette: { outlineVariant: '#333' } } } });
    expect(paletteIn(theme, 'dark').divider).toBe('#333');
    expect(theme.palette.divider).toBe(make().palette.divider);
  });

  test('fix the mode', () => {
    const theme = make({ palette: { mode: 'dark' } });
    expect(Object.keys(theme.colorSchemes)).toEqual(['dark']);
    expect(theme.palette.surface).toBe(paletteIn(make(), 'dark').surface);
    expect(Object.keys(make({ colorSchemes: { dark: false } }).colorSchemes)).toEqual(['light']);
  });

  test('merge with the scales', () => {
    const { typography, shape, transitions } = make({
      typography: () => ({
        fontFamily: 'Inter',
        htmlFontSize: 10,
        labelLarge: { fontWeight: 700 },
        h1: { fontSize: 9 },
      }),
      shape: { cornerMedium: 2 },
      transitions: { duration: { standard: 1 } },
    });
    expect(typography.button).toMatchObject({ fontFamily: 'Inter', fontSize: '1.4rem', fontWeight: 700 });
    expect(typography.button.letterSpacing).toBeUndefined();
    expect(typography.h1).toMatchObject({ fontSize: 9, fontWeight: 400 });
    expect(shape).toMatchObject({ borderRadius: 4, cornerMedium: 2, cornerLarge: 16 });
    expect(transitions.duration).toMatchObject({ standard: 1, long2: 500 });
  });

  test('can be added to the finished theme', () => {
    const theme = responsiveFontSizes(createTheme(make(), { spacing: 4 })) as Theme & CssVarsTheme;
    expect(paletteIn(theme, 'dark').onSurface).toBe(paletteIn(make(), 'dark').onSurface);
    expect(theme.typography.h1['@media (min-width:600px)']).toBeDefined();
  });
});

test.each([
  [{ seed: undefined }, /got undefined as seed\. Give a colour such as "#6750a4"/],
  [{ seed: 'purple' }, /got "purple" as seed\./],
  [{ seed: 0x6750a4 }, /got 6770852 as seed\./],
  [{ contrastLevel: 2 }, /got 2 as contrastLevel\. Give a number from -1 to 1, or one of "reduced"/],
  [{ contrastLevel: NaN }, /got NaN as contrastLevel/],
  [{ contrastLevel: 'constructor' }, /got "constructor" as contrastLevel/],
  [{ variant: 'tonal' }, /got "tonal" as variant\. Use one of "tonalSpot"/],
  [{ extraColors: ['#f00'] }, /as extraColors\. Give an object/],
  [{ extraColors: { brand: { main: '#f00' } } }, /got undefined as extraColors\.brand\.color/],
  [{ extraColors: { surface: '#f00' } }, /already has "surface"/],
  [{ extraColors: { 'a}b': '#f00' } }, /got "a}b" as a name in extraColors/],
  [{ roles: { light: { onPrimry: '#fff' } } }, /got "onPrimry" as a key of roles\.light/],
  [{ roles: { dark: { outline: 'red;}' } } }, /as roles\.dark\.outline/],
  [{ roles: { night: {} } }, /got "night" as a key of roles\. Use "light" or "dark"/],
  [{ palette: { tertiary: { main: 'nope' } } }, /theme\.palette\.tertiary\.main is "nope"/],
])('%o is refused with its cause', (options, message) => {
  expect(() => make(options as never)).toThrow(message);
});

test('a bare colour in place of the options is refused', () => {
  expect(() => createMaterial3Theme(seed as never)).toThrow(/got "#6750a4" as its options\. Give an object/);
});
