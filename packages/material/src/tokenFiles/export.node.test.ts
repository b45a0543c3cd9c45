import fc from 'fast-check';
import StyleDictionary from 'style-dictionary';
import { createElement } from 'react';
import { describe, expect, it } from 'vitest';
import { createMaterial3Theme } from '@lamella/material/material3';
import { createTheme, responsiveFontSizes } from '@lamella/material/styles';
import { exportTokens, importTokens } from '@lamella/material/tokenFiles';
import { customTheme, fixture, observe } from './themes.fixture';

const reopen = (content) => importTokens({ name: 'dark.tokens.json', content });
const edited = (theme, edit) => {
  const json = JSON.parse(exportTokens(theme).text);
  edit(json);
  return reopen(JSON.stringify(json));
};

/** Runs the module that the `ts` format writes. That it compiles is tested with the installed package. */
function runModule(text) {
  const script = text
    .replace(/^import .*$/m, '')
    .replace(/ as const;$| as unknown as \w+;$/gm, ';')
    .replace(/^export default /m, 'return ')
    .replace(/^export /gm, '');
  return new Function('createTheme', 'createMaterial3Theme', script)(createTheme, createMaterial3Theme);
}

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const byte = fc.nat(255);
const hex = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, '0')}`);
const color = fc.oneof(
  hex,
  hex.map((text) => text.toUpperCase()),
  hex.map((text) => text.slice(0, 4)),
  fc.tuple(byte, byte, byte, fc.nat(1000)).map(([r, g, b, a]) => `rgba(${r},${g},${b},${a / 1000})`),
  fc.tuple(fc.nat(360), fc.nat(100)).map(([hue, lightness]) => `hsl(${hue} 60% ${lightness}%)`),
  fc.constant('color(display-p3 0.9 0.2 0.1)'),
);
const text = fc.oneof(
  fc.string(),
  fc.constantFrom('{a.b}', '$value', '%7B', 'constructor', '0.5', 'value', '2 * 4', '</script>'),
);
const length = fc.oneof(
  fc.nat(64),
  fc.constantFrom('8px', '0.25rem', '1.5em', '50%', 'var(--x)', 'calc(1px + 1vw)', '0'),
);
const shades = fc.record(
  { main: color, light: color, contrastText: color },
  { requiredKeys: ['main'], noNullPrototype: true },
);
const palette = some({
  primary: shades,
  secondary: shades,
  brand: shades,
  background: some({ paper: color }),
  action: some({ hoverOpacity: fc.nat(100).map((percent) => percent / 100) }),
  link: fc.constantFrom('teal', 'var(--link)', 'oklch(0.6 0.2 250)'),
  tonalOffset: fc.constantFrom(0.1, { light: 0.2, dark: 0.4 }),
});
const fontFamily = fc.oneof(text, fc.constantFrom('Inter', "'Open Sans',Arial", 'var(--font), serif'));
const variant = some({
  fontSize: length,
  fontFamily,
  fontWeight: fc.constantFrom(350, '600', 'bold', 'bolder'),
  lineHeight: fc.constantFrom(1.3, 24, '24px', '150%', 'normal'),
  letterSpacing: length,
  '&::after': some({ content: text }),
});
const custom = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, color, length, fc.boolean(), fc.constant(null)),
    fc.array(text),
    tie('group'),
  ),
  group: fc.dictionary(
    text.filter((key) => key !== '__proto__'),
    tie('value'),
    { maxKeys: 3, noNullPrototype: true },
  ),
})).group;
const themes = fc
  .tuple(
    some({
      palette,
      colorSchemes: some({ dark: fc.oneof(fc.constant(true), some({ palette })) }),
      defaultColorScheme: fc.constantFrom('light', 'dark'),
      cssVariables: fc.oneof(
        fc.boolean(),
        some({
          cssVarPrefix: fc.constantFrom('', 'app'),
          colorSchemeSelector: fc.constantFrom('class', '[data-mode="%s"]'),
          nativeColor: fc.boolean(),
          disableCssColorScheme: fc.boolean(),
        }),
      ),
      typography: some({
        fontFamily,
        fontSize: fc.integer({ min: 10, max: 20 }),
        htmlFontSize: fc.constant(10),
        h1: variant,
        h6: fc.constant(undefined),
        poster: variant,
      }),
      spacing: fc.oneof(length, fc.array(length, { minLength: 3, maxLength: 12 })),
      breakpoints: some({
        values: fc.constant({ xs: 0, sm: 30, md: 48.5, lg: 64, tv: 200 }),
        unit: fc.constantFrom('em', 'px'),
        step: fc.nat(9),
      }),
      shape: some({ borderRadius: length }),
      shadows: fc.array(
        fc.constantFrom('none', '0 1px red', 'inset 0 0 0 1px #ABC, 0 2px 4px rgb(0 0 0 / 10%)', 'var(--shadow)'),
        { minLength: 25, maxLength: 25 },
      ),
      transitions: some({
        duration: some({ standard: fc.nat(900) }),
        easing: some({ sharp: fc.constantFrom('ease', 'steps(4)', 'cubic-bezier(.2,-1,.3,2)') }),
      }),
      mixins: some({ toolbar: some({ height: length }) }),
      zIndex: some({ banner: fc.integer() }),
      components: some({ MuiChip: some({ defaultProps: custom }) }),
      custom,
    }),
    fc.constantFrom(undefined, { disableAlign: true }, { fluid: true }),
  )
  .map(([options, responsive]) =>
    responsive ? responsiveFontSizes(createTheme(options), responsive) : createTheme(options),
  );

describe('export, then import', () => {
  it('loses nothing of any theme, through DTCG or TypeScript', () => {
    const property = fc.property(themes, (theme) => {
      const { text, skipped } = exportTokens(theme);
      const { options, unused, warnings } = reopen(text);
      expect([...skipped, ...unused, ...warnings]).toEqual([]);
      expect(observe(createTheme(options))).toEqual(observe(theme));
      expect(observe(runModule(exportTokens(theme, { format: 'ts' }).text))).toEqual(observe(theme));
    });
    fc.assert(property, { seed: 8, numRuns: 25, endOnFailure: true });
  });

  it.each([
    { seed: '#6750a4', extraColors: { brand: '#ff5722' }, contrastLevel: 'high', variant: 'vibrant' },
    { seed: '#006a6a', cssVariables: false, palette: { mode: 'dark' }, typography: { fontFamily: 'Inter' } },
    {
      seed: '#006a6a',
      components: {
        MuiButton: { defaultProps: { size: 'small' }, variants: [{ props: { color: 'info' }, style: { top: 1 } }] },
      },
    },
  ])('keeps the roles and all else of the Material 3 theme %j', (options) => {
    const theme = createMaterial3Theme(options);
    const { text, skipped } = exportTokens(theme);
    expect(skipped).toEqual([]);
    expect(text).not.toContain('unstable');
    expect(observe(createMaterial3Theme(reopen(text).material3))).toEqual(observe(theme));
    expect(createTheme(reopen(text).options).palette.surfaceContainer).toBe(theme.palette.surfaceContainer);
    expect(observe(runModule(exportTokens(theme, { format: 'ts' }).text))).toEqual(observe(theme));
  });

  it.each([
    true,
    { outlineWidth: 4, insetOverrides: { outlineOffset: -7 } },
    { outlineColor: '#c2185b' },
    // The light scheme's primary colour, which must then stay in the dark too.
    { outlineColor: '#1976d2' },
  ])('keeps the focus ring %j, and writes none of its internals', (focusVisible) => {
    const dark = { colorSchemes: { dark: true } };
    for (const options of [{}, dark, { ...dark, cssVariables: true }]) {
      const theme = createTheme({ ...options, focusVisible });
      const [dtcg, ts, css] = ['dtcg', 'ts', 'css'].map((format) => exportTokens(theme, { format }));
      expect(JSON.stringify([dtcg, ts, css])).not.toContain('unstable');
      expect(dtcg.skipped).toEqual([]);
      expect(observe(createTheme(reopen(dtcg.text).options))).toEqual(observe(theme));
      expect(observe(runModule(ts.text))).toEqual(observe(theme));
    }
  });

  it('lets the focus ring follow an edit of the primary colour', () => {
    const { options } = edited({ focusVisible: true }, (json) => (json.palette.primary.main.$value = '#00695c'));
    expect(createTheme(options).focusVisible.outlineColor).toBe('#00695c');
  });

  it('names each thing that cannot be data, and keeps the rest', () => {
    const variants = [
      { props: () => true, style: { top: 0 } },
      { props: { size: 'small' }, style: { top: 1 } },
    ];
    const theme = createTheme({
      spacing: (factor) => `${factor}rem`,
      palette: { getContrastText: () => '#f00' },
      typography: { pxToRem: (px) => `${px}px` },
      components: {
        MuiChip: { defaultProps: { icon: createElement('i') }, styleOverrides: { root: () => ({}) }, variants },
      },
      released: new Date(0),
    });
    const { text, skipped } = exportTokens(theme);
    expect(Object.fromEntries(skipped.map(({ path, reason }) => [path, reason]))).toEqual({
      spacing: 'It is a function.',
      'palette.getContrastText': 'It is a function.',
      'typography.pxToRem': 'It is a function.',
      'components.MuiChip.defaultProps.icon': 'It is a React element or component.',
      'components.MuiChip.styleOverrides.root': 'It is a function.',
      'components.MuiChip.variants.0': 'Its props is a function.',
      released: 'It is an instance of a class.',
    });
    expect(reopen(text).options.components.MuiChip.variants).toEqual([variants[1]]);
    expect(reopen(text).options.typography.h1.fontSize).toBe('96px');
  });

  it("takes a designer's edits over the theme's own spelling, and derives from them again", () => {
    const { options, unused, warnings } = edited(customTheme(), (json) => {
      json.brand = { $type: 'color', red: { $value: '#FF0000' }, spare: { $value: '#00ff00' } };
      json.colorSchemes.light.palette.primary.main.$value = '{brand.red}';
      json.typography.fontFamily.$value = ['Lora'];
      json.typography.h1.$value.fontSize = '5rem';
    });
    const theme = createTheme(options);
    expect(theme.palette.primary).toMatchObject({ main: '#ff0000', mainChannel: '255 0 0' });
    expect(theme.palette.Slider.primaryTrack).toBe('rgb(255, 158, 158)');
    expect(theme.typography.button).toMatchObject({ fontFamily: '"Lora"', textTransform: 'uppercase' });
    expect(theme.font.h1).toBe('300 5rem/1.167 "Lora"');
    expect(unused.map(({ path }) => path)).toEqual(['brand.spare']);
    expect(warnings).toMatchObject([{ path: 'typography.h1', reason: expect.stringContaining('other screens') }]);
  });

  it('finds the theme by names when another tool has dropped the extensions', () => {
    const theme = createTheme({ colorSchemes: { dark: true }, spacing: 6, palette: { ochre: { main: '#e3d026' } } });
    const stripped = JSON.stringify(JSON.parse(exportTokens(theme).text), (key, value) =>
      key === '$extensions' ? undefined : value,
    );
    const { options } = importTokens({ name: 'tokens.json', content: stripped });
    expect(options).toMatchObject({ spacing: 6, typography: { h1: { fontSize: '6rem' } }, zIndex: theme.zIndex });
    expect(options.colorSchemes).toMatchObject({
      light: { palette: { ochre: { main: '#e3d026' } } },
      dark: { palette: { primary: { main: '#90caf9' } } },
    });
  });
});

describe('the stored format', () => {
  it('opens a file of version 1', () => {
    const { options, unused } = importTokens(fixture('version1.tokens.json'));
    expect(unused).toEqual([]);
    expect(observe(createTheme(options))).toEqual(observe(customTheme()));
  });

  it('refuses a newer version before it reads any token', () => {
    const newer = (json) => {
      json.$extensions.lamella.version = 2;
      json.spacing.$value = '{a.new.form}';
    };
    expect(() => edited({}, newer)).toThrow(
      'dark.tokens.json: $extensions.lamella.version: The file has format version 2, and this release reads up to 1. Update @lamella/material.',
    );
  });

  it('names the place of an edit that makes no theme', () => {
    expect(() => edited({}, (json) => delete json.palette.primary.main)).toThrow(
      /^dark.tokens.json: palette.primary: .*no "main"/,
    );
    expect(() => edited({}, (json) => (json.palette.primary.main = json.spacing))).toThrow(
      /palette.primary.main: Its type is dimension/,
    );
  });

  it('lets no key of the settings reach a prototype', () => {
    const { options } = edited({}, ({ $extensions: { lamella } }) => {
      lamella.settings = JSON.parse('{ "__proto__": { "hit": 1 }, "constructor": { "prototype": { "hit": 1 } } }');
      lamella.unset = [
        ['__proto__', 'hit'],
        ['constructor', 'prototype', 'gone'],
      ];
    });
    expect(['hit' in options, 'hit' in {}, 'gone' in {}]).toEqual([false, false, false]);
  });
});

describe('Style Dictionary 4', () => {
  async function variablesOf(theme) {
    const dictionary = new StyleDictionary({
      tokens: JSON.parse(exportTokens(theme).text),
      log: { verbosity: 'silent' },
      platforms: { css: { transformGroup: 'css', files: [{ destination: 'tokens.css', format: 'css/variables' }] } },
    });
    const [{ output }] = await dictionary.formatPlatform('css');
    return Object.fromEntries([...output.matchAll(/^ +--(.+?): (.*);$/gm)].map(([, name, value]) => [name, value]));
  }

  it('gives the values of the default theme', async () => {
    expect(await variablesOf(createTheme())).toMatchObject({
      'palette-primary-main': '#1976d2',
      'palette-text-primary': 'rgba(0, 0, 0, 0.87)',
      'palette-action-hover-opacity': '0.04',
      'typography-h1': '300 6rem/1.167 Roboto, Helvetica, Arial, sans-serif',
      'shadows-1': '0px 2px 1px -1px #00000033, 0px 1px 1px 0px #00000024, 0px 1px 3px 0px #0000001f',
      'transitions-easing-ease-in-out': 'cubic-bezier(0.4, 0, 0.2, 1)',
      'transitions-duration-standard': '300ms',
      'breakpoints-values-sm': '600px',
      'z-index-modal': '1300',
      spacing: '8px',
    });
  });

  it('gives those of a custom theme, and finds no token in its settings', async () => {
    const variables = await variablesOf(customTheme());
    expect(variables).toMatchObject({
      'color-schemes-light-palette-ochre-main': '#e3d026',
      'color-schemes-dark-palette-primary-main': '#a8c7fa',
      'typography-font-family': "'Open Sans', sans-serif",
      'breakpoints-values-wide': '120rem',
      'spacing-2': '0.5rem',
    });
    expect(JSON.stringify(variables)).not.toMatch(/extensions|undefined|NaN|\[object/);
  });
});

describe('CSS', () => {
  const css = (theme, cssVariables) => exportTokens(theme, { format: 'css', cssVariables });

  it("has a running theme's variables, and the scales that it keeps in JavaScript", () => {
    const { text, skipped } = css(customTheme());
    expect(text).toMatch(/:root, \.light \{\n {2}color-scheme: light;[^}]*--app-palette-primary-main: #0B57D0;/);
    expect(text).toMatch(/\n\.dark \{[^}]*--app-palette-primary-main: #a8c7fa;/);
    expect(text).toMatch(/@media \(min-width:75em\) \{\n {2}:root \{[^}]*--app-typography-h1-fontSize: 6rem;/);
    for (const line of [
      'typography-poster-fontSize: 64px',
      'typography-h1-lineHeight: 1.167',
      'breakpoints-values-wide: 120em',
      'transitions-duration-short: 250ms',
    ])
      expect(text).toContain(`--app-${line};`);
    expect(skipped).toContainEqual({ path: 'components', reason: 'A style sheet holds variables only.' });
  });

  it('gives a plain theme variables, under the prefix and selector asked for', () => {
    const theme = createTheme({ colorSchemes: { dark: true }, spacing: 4 });
    expect(css(theme).text).toMatch(/--mui-spacing: 4px;[^]*@media \(prefers-color-scheme: dark\)/);
    expect(css(theme, { cssVarPrefix: 'x', colorSchemeSelector: 'data' }).text).toMatch(
      /\[data-dark\] \{[^}]*--x-palette-primary-main: #90caf9;/,
    );
  });

  it('refuses a selector or a scheme that would add rules', () => {
    expect(() => css({ colorSchemes: { dark: true } }, { colorSchemeSelector: '.%s {} body' })).toThrow(
      'is not a selector',
    );
    expect(() => css({ colorSchemes: { 'a, body': { palette: {} } } })).toThrow('cannot stand in a selector');
  });
});

it('keeps names and values as text in TypeScript', () => {
  const custom = { '"]; throw 1; //': '`${boom}`\\"\u2028</script>*/', constructor: 'x' };
  const { text } = exportTokens({ custom }, { format: 'ts' });
  expect(text).not.toMatch(/<|\u2028/);
  expect(runModule(text).custom).toEqual(custom);
});
