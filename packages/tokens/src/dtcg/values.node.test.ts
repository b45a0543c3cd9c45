import { expect, it } from 'vitest';
import { evaluate } from './evaluate';
import { readColor, writeColor } from './values/color';
import { readFontFamily, toFontWeight } from './values/fonts';
import { modifyColor } from './values/modifyColor';

it.each([
  ['8 * 2', 16],
  ['(2 + 3) * 4px', '20px'],
  ['1rem + 4px', '20px'],
  ['16px * 150%', '24px'],
  ['2 ^ 3 ^ 2', 512],
  ['8 - -2', 10],
  ['-4px * 2', '-8px'],
  ['roundTo(10 / 3, 2)', 3.33],
  ['max(4px, 2px * 3)', '6px'],
  ['0.1 + 0.2', 0.3],
])('works out %s', (text, result) => expect(evaluate(text)).toBe(result));

it.each(['0 -4px', '4px 8px', 'calc(1rem + 2vw)', 'min(100%, 40rem)', 'semi-bold', 'constructor(1)', '1e-7px', '2 *'])(
  'leaves %s as it is',
  (text) => expect(evaluate(text)).toBe(text),
);

// Each is #1976d2.
it.each([
  ['srgb', [0.098, 0.463, 0.824]],
  ['srgb-linear', [0.0097, 0.1812, 0.6445]],
  ['hsl', [209.8378, 78.7234, 46.0784]],
  ['hwb', [209.8378, 9.8039, 17.6471]],
  ['lab', [48.399, 0.6879, -55.6867]],
  ['lch', [48.399, 55.691, 270.7077]],
  ['oklab', [0.5645, -0.047, -0.1564]],
  ['oklch', [0.5645, 0.1633, 253.2706]],
  ['xyz-d50', [0.1662, 0.1711, 0.4779]],
  ['xyz-d65', [0.1851, 0.1782, 0.6344]],
])('converts %s', (colorSpace, components) => expect(readColor({ colorSpace, components })).toBe('#1976d2'));

it.each([
  [{ colorSpace: 'srgb', components: ['1', '0', '0'], alpha: '0.5' }, 'rgba(255, 0, 0, 0.5)'],
  ['RebeccaPurple', '#663399'],
  ['oklch(62.8% 0.2577 29.23deg / 50%)', 'rgba(255, 0, 0, 0.5)'],
  ['rgba(#FF0000, 40%)', 'rgba(255, 0, 0, 0.4)'],
  [{ colorSpace: 'hsl', components: ['none', 0, 100] }, '#ffffff'],
  [{ colorSpace: 'display-p3', components: [1, 0, 0], alpha: 0.5 }, 'color(display-p3 1 0 0 / 0.5)'],
  [{ colorSpace: 'srgb', components: [0.1, 0.46, 0.82], hex: '#1976D2' }, '#1976d2'],
  [{ colorSpace: 'srgb', components: [1, 0, 0], hex: '#1976d2' }, '#ff0000'],
  [{ colorSpace: 'oklch', components: [0.7, 0.4, 150], hex: '#00c248' }, '#00c248'],
])('reads the colour %j', (value, color) => expect(readColor(value)).toBe(color));

it('writes colours as hex of six or eight digits', () => {
  expect(['#FFF', 'rgba(0, 0, 0, 0.87)', 'transparent', 'var(--x)'].map(writeColor)).toEqual([
    '#ffffff',
    '#000000de',
    '#00000000',
    undefined,
  ]);
});

// The results are those of @tokens-studio/sd-transforms.
it.each([
  ['lighten', 'srgb', '#909fbe'],
  ['lighten', 'hsl', '#909fbe'],
  ['lighten', 'lch', '#8f9dbd'],
  ['darken', 'srgb', '#505f7e'],
  ['darken', 'hsl', '#4c5e82'],
  ['darken', 'lch', '#505e7b'],
  ['mix', 'srgb', '#807f8e'],
  ['mix', 'hsl', '#7e61ae'],
  ['mix', 'lch', '#9477ac'],
])('applies the modifier %s in %s', (type, space, color) => {
  expect(modifyColor('#6b7fa8', { type, space, value: 0.25, color: '#c08040' })).toBe(color);
});

it('reads the weight in the name of a style', () => {
  const names = ['Italic', 'Condensed SemiBold', '65 Medium', 'extra-light', '600 Italic', 'bolder'];
  expect(names.map(toFontWeight)).toEqual([400, 600, 500, 200, 600, undefined]);
});

it("keeps a font's name inside its quotes", () => {
  expect(readFontFamily(["O'Neil Sans", 'a";}</style>', 'system-ui'])).toBe(
    '"O\'Neil Sans", "a\\22 \\3b \\7d \\3c /style\\3e ", system-ui',
  );
});
