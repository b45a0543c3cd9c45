import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import auditContrast from '@lamella/material/auditContrast';
import * as material3 from '@lamella/material/material3';
import * as styles from '@lamella/material/styles';
import { exportTokens } from '@lamella/material/tokenFiles';
import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { FONTS, PRESETS } from './design';
import { codeOf, importDesign, tokenFileOf } from './files';
import { hashOf, readHash } from './link';
import { isPlainValue } from './screen';
import { previewThemeOf, themeOf } from './themeOf';

const FIXTURES = new URL('../../../../../packages/material/src/tokenFiles/fixtures/', import.meta.url);
const importText = (content) => importDesign([{ name: 'tokens.json', content }]);
const importFixture = (name) => importText(readFileSync(new URL(name, FIXTURES), 'utf8')).design;
const choose = (design, choices) => ({ ...design, choices: { ...design.choices, ...choices } });
const dataOf = (theme) => JSON.parse(JSON.stringify(theme));
const linkTo = (data) => `#theme=1.${deflateSync(JSON.stringify(data)).toString('base64url')}`;

function run(code) {
  const module = { exports: {} as { default: styles.Theme } };
  const require = (name) => ({ '@lamella/material/styles': styles, '@lamella/material/material3': material3 })[name];
  new Function('module', 'require', transformSync(code, { loader: 'ts', format: 'cjs' }).code)(module, require);
  return module.exports.default;
}

describe.each(
  Object.entries({
    ...PRESETS,
    'dark only': { material: 2, choices: { schemes: 'dark', font: '"Ångström & Co", serif', spacing: 6 } },
    'a DTCG file': importFixture('brand.tokens.json'),
    'a Tokens Studio file as Material 3': { ...importFixture('studio.json'), material: 3 },
    'a Theme Builder file': choose(importFixture('material-theme.json'), { radius: 2 }),
  }),
)('%s', (_, design) => {
  it('gives code that makes the previewed theme', () => {
    const theme = run(codeOf(design));
    expect(dataOf(theme)).toEqual(dataOf(themeOf(design)));
    for (const [mode, { palette }] of Object.entries(theme.colorSchemes)) {
      const preview = previewThemeOf(design, mode);
      expect(preview.vars).toBeUndefined();
      expect(palette).toMatchObject(dataOf(preview.palette));
      expect(theme).toMatchObject(dataOf({ typography: preview.typography, shape: preview.shape }));
    }
  });

  it('comes back from its link and its token file', async () => {
    expect(await readHash(await hashOf(design))).toEqual(design);
    expect(importText(tokenFileOf(design))).toMatchObject({ design: dataOf(design), unused: [] });
  });
});

it.each(['Harbour', 'Orchard', 'Dusk'])('the preset %s passes the audit', (name) => {
  expect(auditContrast(themeOf(PRESETS[name]))).toEqual([]);
});

describe('a token file', () => {
  it.each(['Harbour', 'Dusk'])('of %s keeps an edit to a token, and all else', (name) => {
    const file = JSON.parse(tokenFileOf(PRESETS[name]));
    file.colorSchemes.dark.palette.primary.main.$value = '#ffcc00';
    const { design, unused } = importText(JSON.stringify(file));
    const [before, after] = [PRESETS[name], design].map((each) => dataOf(themeOf(each)));
    expect(unused).toEqual([]);
    expect(after.colorSchemes.dark.palette.primary.main).toBe('#ffcc00');
    expect([after.palette, after.typography, after.shape]).toEqual([before.palette, before.typography, before.shape]);
  });

  it('gives way to later choices, though it spells out every shade and variant', () => {
    const { design } = importText(exportTokens(styles.createTheme()).text);
    const theme = themeOf(choose(design, { 'light.primary.main': '#ffee00', font: FONTS.Serif, fontSize: 17.5 }));
    expect(theme.palette.primary.contrastText).toBe('rgba(0, 0, 0, 0.87)');
    expect(theme.typography.body1).toMatchObject({ fontFamily: FONTS.Serif, fontSize: '1.25rem' });
  });

  it('gives values, and has its props, styles and addresses listed as not used', () => {
    const { text } = exportTokens({
      components: { MuiButton: { defaultProps: { href: '/elsewhere' } } },
      palette: { divider: 'url(/pixel.png)' },
      typography: { h1: { fontSize: 40, position: 'fixed', 'body &': { color: 'red' } } },
    });
    const { design, unused } = importText(text);
    expect(unused.map((line) => line.split(': ')[1]).sort()).toEqual([
      'components',
      'palette.divider',
      'typography.h1.body &',
      'typography.h1.position',
    ]);
    expect(codeOf(design)).not.toMatch(/elsewhere|pixel|fixed|body &/);
    expect(themeOf(design).typography.h1.fontSize).toBe(40);
  });

  it('is refused when nothing in it has a place', () => {
    expect(() => importText('{"gutter":{"$type":"dimension","$value":"4px"}}')).toThrow(
      /tokens.json: No token has a name/,
    );
  });
});

describe('a link', () => {
  const sound = linkTo(PRESETS.Harbour);
  const withOptions = (options) => linkTo({ material: 2, choices: {}, tokens: { name: 'a', options } });

  it('is read after a mail program has wrapped it', async () => {
    expect(await readHash(`${sound.slice(0, 40)}%20${sound.slice(40)}).`)).toEqual(PRESETS.Harbour);
  });

  it.each([
    ['is missing', '#theme='],
    ['cut short or changed', sound.slice(0, -6)],
    ['cut short or changed', sound.slice(0, 60) + (sound[60] === 'A' ? 'B' : 'A') + sound.slice(61)],
    ['the character "<"', '#theme=1.<b>a'],
    ['format 2', sound.replace('=1.', '=2.')],
    ['over 400 kB', linkTo(' '.repeat(500_000))],
    ['version is 4', linkTo({ material: 4, choices: {} })],
    ['radius is 900, and must be a number from 0 to 28', linkTo({ material: 2, choices: { radius: 900 } })],
    ['must be a list of fonts', linkTo({ material: 2, choices: { font: 'a}body{display:none' } })],
    ['sets "components"', withOptions({ components: {} })],
    ['palette.__proto__', withOptions(JSON.parse('{"palette":{"__proto__":{}}}'))],
    ['makes no theme', withOptions({ palette: { primary: { main: 'plaid' } } })],
  ])('is refused with "%s"', (cause, hash) => expect(readHash(hash)).rejects.toThrow(cause));
});

it('takes one CSS value as plain, and nothing that could leave its declaration or fetch', () => {
  const plain = [...Object.values(FONTS), 'clamp(1rem, calc((1vw + 2px) * 2), 2rem)', '0 1px rgb(0 0 0 / 20%)'];
  expect(plain.filter((text) => !isPlainValue(text))).toEqual([]);
  const others = [
    'a;b:c',
    '"a',
    'calc(1px',
    'a/*',
    'URL(a)',
    'url((a))',
    'image-set("a" 1x)',
    '"</style>"',
    'a\\',
    'a!important',
  ];
  expect(others.filter(isPlainValue)).toEqual([]);
});
