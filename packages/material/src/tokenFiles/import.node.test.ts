import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createMaterial3Theme } from '@lamella/material/material3';
import { createTheme } from '@lamella/material/styles';
import { exportTokens, importTokens, TokenFileError } from '@lamella/material/tokenFiles';
import { fixture } from './themes.fixture';

const file = (json, name = 'tokens.json') => ({
  name,
  content: typeof json === 'string' ? json : JSON.stringify(json),
});
const token = ($type, $value) => ({ $type, $value });
const color = (value) => token('color', value);
const size = (value) => token('dimension', value);
const nest = (path, leaf) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), leaf);
const optionsOf = (json) => importTokens(file(json)).options;
const paths = (notes) => notes.map(({ path }) => path);
const palettes = ({ colorSchemes }) => [colorSchemes.light.palette, colorSchemes.dark.palette];

describe('DTCG', () => {
  it('reads object values, group types, aliases and groups for schemes', () => {
    const { options, unused, warnings } = importTokens(fixture('brand.tokens.json'));
    const error = { main: '#dc2626' };
    const fontFamily = '"Söhne Café", sans-serif';
    expect(options).toEqual({
      colorSchemes: {
        light: {
          palette: {
            primary: { main: '#2563eb' },
            error,
            background: { default: '#fafafa' },
            text: { primary: '#1a1a1a' },
          },
        },
        dark: { palette: { primary: { main: '#93c5fd' }, error, background: { default: '#1a1a1a' } } },
      },
      typography: {
        fontFamily,
        fontWeightBold: 600,
        h1: { fontFamily, fontWeight: 600, fontSize: '2.5rem', lineHeight: 1.2, letterSpacing: '-0.5px' },
      },
      spacing: 4,
      shape: { borderRadius: 6 },
      shadows: createTheme().shadows.with(1, '0px 4px 8px 0px rgba(0, 0, 0, 0.25)'),
      transitions: { duration: { standard: 250 }, easing: { easeOut: 'cubic-bezier(0, 0, 0.3, 1)' } },
    });
    expect(unused).toEqual([
      { file: 'brand.tokens.json', path: 'base.lime', reason: 'Its name matches no part of a theme.' },
    ]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ...[
      'color.primary.main',
      'colors.primary.500',
      'palette.primary',
      'primary',
      'Colors.Primary.DEFAULT',
      'color-primary',
      'colorPrimary',
      'color.primary.$root',
      'color.brand.primary',
      'color.brand',
      'acme.color.primary',
      'semantic.colour.primary.base',
      'md.sys.color.primary',
    ].map((name) => [name, 'primary.main']),
    ['colors.secondary.500', 'secondary.main'],
    ['color.status.danger', 'error.main'],
    ['color.bg.default', 'background.default'],
    ['color.surface', 'background.paper'],
    ['color.text.muted', 'text.secondary'],
    ['color.border', 'divider'],
    ['colors.gray.300', 'grey.300'],
    ['palette.action.disabled-background', 'action.disabledBackground'],
    ['palette.background.neutral', 'background.neutral'],
    ['palette.light-blue.main', 'lightBlue.main'],
    ['palette.dark.main', 'dark.main'],
  ])('puts %s in palette.%s', (name, place) => {
    expect(createTheme(optionsOf(nest(name, color('#abcdef')))).palette).toMatchObject(nest(place, '#abcdef'));
  });

  it.each([
    ['typography.h2.font-size', size('2rem'), 'typography.h2.fontSize', '2rem'],
    ['font.size.base', size('15px'), 'typography.body1.fontSize', '15px'],
    ['fontFamily.heading', token('fontFamily', 'Lora, serif'), 'typography.h4.fontFamily', '"Lora", serif'],
    ['font.weight.light', token('fontWeight', 200), 'typography.fontWeightLight', 200],
    [
      'text.Display Large',
      token('typography', { fontSize: 57, lineHeight: 64 }),
      'typography.displayLarge.lineHeight',
      '64px',
    ],
    ['screens.tablet', size('48rem'), 'breakpoints.values', { xs: 0, tablet: 768, xl: 1536 }],
    ['z-index.app-bar', token('number', 5), 'zIndex.appBar', 5],
    ['border.radius', size('0.5rem'), 'shape.borderRadius', '0.5rem'],
  ])('puts %s in the theme', (name, leaf, place, value) => {
    expect(createTheme(optionsOf(nest(name, leaf)))).toMatchObject(nest(place, value));
  });

  it('completes ramps and custom colours, and lists the colours that it cannot use', () => {
    const { options, unused } = importTokens(
      file({
        color: {
          secondary: { 300: color('#aaaaaa'), 500: color('#555555'), 700: color('#222222') },
          ochre: { main: color('#e3d026') },
          info: { light: color('#eeeeff') },
          error: color('#ff0000'),
          danger: color('#ee0000'),
        },
        button: { color: { primary: color('#000000') } },
        author: 'Design',
      }),
    );
    expect(createTheme(options).palette).toMatchObject({
      secondary: { light: '#aaaaaa', main: '#555555', dark: '#222222' },
      ochre: { contrastText: 'rgba(0, 0, 0, 0.87)' },
      error: { main: '#ff0000' },
    });
    expect(unused.map(({ path, reason }) => `${path}: ${reason}`)).toEqual([
      'color.info.light: The colour info has no "main" or "500" token.',
      'color.danger: color.error gives palette.error.main instead.',
      'button.color.primary: Its name matches no part of a theme.',
      'author: It is not a token: it has no $value.',
    ]);
  });

  it('makes uneven spacing a list, and takes no unit from steps named after their pixels', () => {
    const uneven = importTokens(file({ space: { 1: size('4px'), 2: size('8px'), 3: size('1rem'), 9: size('99px') } }));
    expect([uneven.options, paths(uneven.unused), paths(uneven.warnings)]).toEqual([
      { spacing: [0, 4, 8, '1rem'] },
      ['space.9'],
      ['space.1'],
    ]);
    expect(optionsOf({ space: { 1: size('1px'), 8: size('8px') } })).toEqual({});
  });

  it('copies a group with $extends', () => {
    const json = {
      color: {
        primary: { $type: 'color', main: { $value: '#111111' }, light: { $value: '#222222' } },
        secondary: { $extends: '{color.primary}', main: { $value: '#333333' } },
      },
    };
    expect(optionsOf(json).palette.secondary).toEqual({ main: '#333333', light: '#222222' });
  });
});

describe('light and dark', () => {
  const [day, night] = [color('#111111'), color('#eeeeee')];
  const primary = (leaf) => nest('color.primary', leaf);
  it.each([
    ['groups', [file({ color: { 'Light Mode': { primary: day }, 'Dark Mode': { primary: night } } })]],
    ['endings', [file(primary({ main: { light: day, dark: night } }))]],
    ['endings with no main', [file(primary({ light: day, dark: night }))]],
    ['files', [file(primary(night), 'dark/a/Dark.tokens.json'), file(primary(day), 'dark/a/Light.tokens.json')]],
    ['folders', [file(primary(day), 'a\\light\\color.json'), file(primary(night), 'a\\dark\\color.json')]],
    [
      'a dark file over a base',
      [file({ ...primary(color('{ink}')), ink: day }), file({ ink: night }, 'tokens.dark.json')],
    ],
    ['modes', [file(primary({ ...day, $extensions: { mode: { dark: '#eeeeee' } } }))]],
    [
      'sets with no metadata',
      [file({ core: { a: day, b: night }, light: primary(color('{a}')), dark: primary(color('{b}')) })],
    ],
  ])('come from %s', (_, files) => {
    expect(palettes(importTokens(files).options)).toEqual([
      { primary: { main: '#111111' } },
      { primary: { main: '#eeeeee' } },
    ]);
  });

  it('keeps the light surfaces out of a dark scheme that has none of its own', () => {
    const options = optionsOf({ color: { background: color('#ffffff'), error: day }, dark: primary(night) });
    expect(palettes(options)[1]).toEqual({ primary: { main: '#eeeeee' }, error: { main: '#111111' } });
  });

  it('lists a dark value that a theme can have only once', () => {
    const { options, unused } = importTokens(
      file({
        light: { radius: size('2px'), spacing: size('4px') },
        dark: { radius: size('9px'), spacing: size('4px') },
      }),
    );
    expect([options, paths(unused)]).toEqual([{ shape: { borderRadius: 2 }, spacing: 4 }, ['dark.radius']]);
  });

  it('makes a lone dark set, or one with a dark background, a dark theme', () => {
    expect(importTokens(file(primary(night), 'dark.json')).options).toEqual({
      palette: { mode: 'dark', primary: { main: '#eeeeee' } },
    });
    expect(optionsOf({ color: { background: day } }).palette.mode).toBe('dark');
  });
});

describe('Tokens Studio', () => {
  const studio = fixture('studio.json');

  it('reads sets, themes, its own types, maths and modifiers', () => {
    const { options, unused, warnings } = importTokens(studio);
    expect(palettes(options)).toEqual([
      { primary: { main: '#7c3aed', dark: '#3e1d77' }, background: { default: '#ffffff' } },
      { primary: { main: '#ddd6fe' }, background: { default: '#101014' } },
    ]);
    expect(options).toMatchObject({ spacing: 6, shape: { borderRadius: 12 } });
    expect(options.typography).toEqual({
      fontFamily: '"Open Sans"',
      body1: { fontSize: '16px' },
      h1: {
        fontFamily: '"Open Sans"',
        fontWeight: 700,
        fontStyle: 'italic',
        fontSize: '39px',
        lineHeight: 1.1,
        letterSpacing: '-0.02em',
        textTransform: 'uppercase',
      },
    });
    expect(options.shadows[2]).toBe('0px 2px 4px -1px rgba(0, 0, 0, 0.2), inset 0px 0px 0px 1px #ffffff');
    expect(paths(unused)).toEqual(['theme/sale.primary.main']);
    expect(warnings[0].reason).toBe('Used "Light", "Dark". To use "Sale", choose themes by name.');
  });

  it('takes a theme by name', () => {
    expect(importTokens(studio, { themes: ['sale'] }).options.palette.primary).toEqual({
      main: '#e11d48',
      dark: '#710f24',
    });
    expect(() => importTokens(studio, { themes: ['Xmas'] })).toThrow(
      'There is no theme "Xmas". The themes are: "Light", "Dark", "Sale".',
    );
  });

  it('reads a file for each set, in any order, and names one that is missing', () => {
    const files = Object.entries(JSON.parse(studio.content)).map(([name, json]) => file(json, `tokens/${name}.json`));
    expect(importTokens(files.toReversed()).options).toEqual(importTokens(studio).options);
    expect(() => importTokens(files.slice(1))).toThrow('tokens/$themes.json: $themes: A theme needs the set "global".');
  });

  it('combines one theme from each group', () => {
    const theme = (group, name) => ({ group, name, selectedTokenSets: { [name]: 'enabled' } });
    const json = {
      acme: { day: color('#000001'), night: color('#000002') },
      zen: { day: color('#000003'), night: color('#000004') },
      light: { primary: color('{day}') },
      dark: { primary: color('{night}') },
      $themes: [theme('brand', 'acme'), theme('brand', 'zen'), theme('mode', 'light'), theme('mode', 'dark')],
    };
    const { options } = importTokens(file(json), { themes: ['brand/zen'] });
    expect(palettes(options).map(({ primary }) => primary.main)).toEqual(['#000003', '#000004']);
  });
});

describe('Material Theme Builder', () => {
  const builder = fixture('material-theme.json');
  const { schemes } = JSON.parse(builder.content);
  const lower = (hex) => hex.toLowerCase();

  it.each([
    ['createTheme', ({ options }) => createTheme(options)],
    ['createMaterial3Theme', ({ material3 }) => createMaterial3Theme(material3)],
  ])('gives %s every role in both schemes', (_, create) => {
    const { colorSchemes } = create(importTokens(builder));
    for (const mode of ['light', 'dark']) {
      const { palette } = colorSchemes[mode];
      for (const [role, hex] of Object.entries(schemes[mode]))
        expect(palette[role].main ?? palette[role].default ?? palette[role]).toBe(lower(hex));
      expect([palette.primary.contrastText, palette.text.primary, palette.background.paper, palette.divider]).toEqual(
        ['onPrimary', 'onSurface', 'surfaceContainerLow', 'outlineVariant'].map((role) => lower(schemes[mode][role])),
      );
      expect(palette.customColor1.contrastText).toBeDefined();
    }
  });

  it('finds the same roles in DTCG, and keeps the colours beside them', () => {
    const roles = {
      primary: color('#006a6a'),
      'primary-container': color('#9cf1f0'),
      success: color('#008800'),
      'on-success': color('#ffffee'),
    };
    const { material3 } = importTokens(file(nest('md.sys.color', roles)));
    expect(createMaterial3Theme(material3).palette).toMatchObject({
      primaryContainer: '#9cf1f0',
      success: { main: '#008800', contrastText: '#ffffee' },
    });
  });

  it('takes a contrast level, and lists the other schemes and the palettes', () => {
    const { material3, unused } = importTokens(builder, { contrast: 'high' });
    expect(material3).toMatchObject({
      seed: '#63a002',
      extraColors: { customColor1: { color: '#ffde3f', harmonize: true } },
    });
    expect(material3.roles.dark.primary).toBe(lower(schemes['dark-high-contrast'].primary));
    expect(paths(unused)).toEqual(expect.arrayContaining(['schemes.light.primary', 'palettes.primary.40']));
    expect(paths(unused).filter((path) => path.includes('high'))).toEqual([]);
  });
});

describe('files as people save them', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const forms = {
    'text with a mark': (text) => `\ufeff${text}`,
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'UTF-16, big-endian, with no mark': (text) => utf16(text).swap16(),
    'an ArrayBuffer with CRLF': (text) => new TextEncoder().encode(text.replaceAll('\n', '\r\n')).buffer,
    'upper-case hex': (text) => text.replace(/#[\da-f]{6}\b/g, (hex) => hex.toUpperCase()),
  };
  const samples = [
    ...['brand.tokens.json', 'studio.json', 'material-theme.json'].map(fixture),
    file(exportTokens({}).text),
  ];
  it.each(Object.entries(forms))('reads %s', (_, save) => {
    for (const sample of samples)
      expect(importTokens({ ...sample, content: save(sample.content) })).toEqual(importTokens(sample));
  });
});

describe('bad input', () => {
  const main = (leaf) => nest('color.primary.main', leaf);
  const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
  const doubling = (leaf) => ({ t0: leaf('x'), ...many(40, (index) => [`t${index + 1}`, leaf(`{t${index}}`)]) });

  it.each([
    ['{\n "color": {\n  "a": 1,\n }\n}', 'color', 'remove the comma before this "}" (line 4, column 2)'],
    ['{ "color": { // blue', 'color', 'it allows no comments'],
    ['{ "a": { "$value": "#ff', 'a.$value', 'no closing quote'],
    ['{ "a": {}, "a": {} }', '', '"a" stands twice'],
    [' ', '', 'The file is empty.'],
    ['[]', '', 'a token file is a JSON object'],
    [{ name: 'my-app' }, '', 'It holds no tokens.'],
    [main(color('{color.Blue}')), 'color.primary.main', 'The alias {color.Blue} names no token.'],
    [main(color('{color.primary}')), 'color.primary.main', 'names a group. Did you mean {color.primary.main}?'],
    [{ color: { blue: color('#00f'), primary: color('{blue}') } }, 'color.primary', 'names no token'],
    [main(color('{constructor}')), 'color.primary.main', 'names no token'],
    [{ a: color('{b}'), b: token('shadow', { color: '{a}' }) }, 'a', 'cycle: a → b → a'],
    [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, 'a', 'cycle'],
    [main(color('#12345')), 'color.primary.main', '"#12345" is not a colour.'],
    [main(color('red; } body { top: 0')), 'color.primary.main', 'is not a colour.'],
    [main(color('linear-gradient(red, blue)')), 'color.primary.main', 'is not a colour.'],
    [main(color({ colorSpace: 'srgb', components: [25, 118, 210] })), 'color.primary.main', 'from 0 to 1'],
    [
      main(size('4px')),
      'color.primary.main',
      "Its type is dimension, but the theme's palette.primary.main needs a color.",
    ],
    [{ ...main(color('{gap}')), gap: size('4px') }, 'color.primary.main', 'its alias "{gap}" has the type dimension'],
    [main({ $type: 'color', $valeu: '#fff' }), 'color.primary.main', 'Is "$valeu" misspelt?'],
    [{ spare: color(12) }, 'spare', '12 is not a colour.'],
    [{ spacing: size('wide') }, 'spacing', '"wide" is not a dimension.'],
    [{ spacing: size('4px / 0') }, 'spacing', 'divide by zero'],
    [
      nest('typography.h1', token('typography', { fontWeight: 'fat' })),
      'typography.h1',
      'In fontWeight, "fat" is not a font weight.',
    ],
    [{ a: {}, $themes: [{ name: 'A', selectedTokenSets: { a: 'On' } }] }, '$themes.0', 'The set "a" is "On".'],
    [{ schemes: { light: { primary: '#12' } } }, 'schemes.light.primary', 'is not a colour.'],
  ])('%j is refused at "%s"', (json, path, cause) => expectRefusal(json, path, cause));

  it.each([
    ['size', () => ' '.repeat(10_000_001), 'limit of 10,000,000 bytes'],
    ['depth', () => '{"a":'.repeat(100_000), 'limit of 32 levels'],
    ['tokens', () => many(50_001, (index) => [index, { $value: 1 }]), 'limit of 50,000 tokens'],
    ['a path', () => ({ ['a'.repeat(501)]: color('#fff') }), 'limit of 500 characters'],
    [
      'a chain',
      () => ({ ...many(5000, (index) => [`t${index}`, color(`{t${index + 1}}`)]), t5000: color('#fff') }),
      'limit of 64',
    ],
    ['text that doubles', () => doubling((alias) => ({ $value: alias + alias })), 'limit of 10,000 characters'],
    ['lists that double', () => doubling((alias) => ({ $value: [alias, alias] })), 'limit of 10,000 characters'],
    [
      'all aliases',
      () => ({ big: { $value: 'x'.repeat(1e6) }, ...many(20, (index) => [index, { $value: '{big}' }]) }),
      'limit of 10,000,000 characters',
    ],
    [
      'groups that double',
      () => ({
        g0: { t: color('#fff') },
        ...many(40, (index) => [`g${index + 1}`, { a: { $extends: `{g${index}}` }, b: { $extends: `{g${index}}` } }]),
      }),
      'limit of 50,000 tokens',
    ],
  ])('is refused past the limit on %s', (_, make, cause) => expectRefusal(make(), expect.any(String), cause));

  function expectRefusal(json, path, cause) {
    const problem = { file: 'tokens.json', path, reason: expect.stringContaining(cause) };
    expect(() => importTokens(file(json))).toThrow(
      expect.objectContaining({ name: 'TokenFileError', problems: expect.arrayContaining([problem]) }),
    );
  }

  it('reports each broken token once, and not those that only refer to one', () => {
    const json = { a: color('{b}'), b: color('{gone}'), 'c\u001b[2J': size(true) };
    expect(() => optionsOf(json)).toThrow(TokenFileError);
    expect(() => optionsOf(json)).toThrow(
      /^tokens.json: b: The alias \{gone\}.*\ntokens.json: c\\u001b\[2J: true is not a dimension.*$/,
    );
  });

  it('gives any value a theme or a TokenFileError, and never another error', () => {
    const keys = fc.constantFrom(
      ...'value unit colorSpace components hex alpha color offsetX fontSize fontWeight fontFamily $ref type'.split(' '),
    );
    const scalar = fc.oneof(
      fc.constantFrom('px', 'srgb', 'oklch', '#fff', '{other}', '1 + {other}', '#/other', '', null, true),
      fc.integer(),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        scalar,
        fc.array(tie('value'), { maxLength: 4 }),
        fc.dictionary(keys, tie('value')),
      ),
    }));
    const name = fc.constantFrom(
      ...'palette.primary.main spacing shadows.1 typography.h1 typography.fontFamily transitions.easing.sharp'.split(
        ' ',
      ),
    );
    const type = fc.constantFrom(undefined, 'color', 'dimension', 'shadow', 'typography', 'cubicBezier');
    const property = fc.property(name, type, value, value, fc.boolean(), (name, type, first, second, isOwn) => {
      const leaf = { ...token(type, first), $extensions: { lamella: { exact: second } } };
      try {
        createTheme(
          optionsOf({
            ...nest(name, leaf),
            other: { $value: second },
            $extensions: isOwn ? { lamella: { version: 1 } } : {},
          }),
        );
      } catch (error) {
        expect(error).toBeInstanceOf(TokenFileError);
      }
    });
    fc.assert(property, { seed: 8, numRuns: 500, endOnFailure: true });
  });

  it('does not guess a code page', () => {
    const content = Buffer.from('{\n"caf\xe9": 1}', 'latin1');
    expect(() => importTokens({ name: 'a.json', content })).toThrow(
      'a.json: Line 2 is not valid UTF-8. Save the file as UTF-8.',
    );
  });

  it('changes no prototype', () => {
    const leaf = '{ "$type": "color", "$value": "#123456" }';
    const keys = `"__proto__": { "main": ${leaf} }, "constructor": { "main": ${leaf}, "prototype": { "main": ${leaf} } }`;
    const { options, unused } = importTokens(file(`{ ${keys}, "palette": { ${keys} } }`));
    expect(paths(unused)).toEqual(expect.arrayContaining(['__proto__.main', 'palette.__proto__.main']));
    expect(createTheme(options).palette.constructor.main).toBe('#123456');
    expect([{}.main, Object.main, options.main, options.palette.main]).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });
});
