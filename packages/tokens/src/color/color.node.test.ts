import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  alpha,
  blend,
  colorChannel,
  darken,
  decomposeColor,
  emphasize,
  getContrastRatio,
  getLuminance,
  hexToRgb,
  hslToRgb,
  lighten,
  rgbToHex,
} from '..';

const seeded = { seed: 7, numRuns: 200 };
const byte = fc.integer({ min: 0, max: 255 });
const rgb = fc.tuple(byte, byte, byte).map((channels) => `rgb(${channels.join(', ')})`);

describe('reading colours', () => {
  it.each([
    ['hsl(210 80% 40%)', 'hsl(210, 80%, 40%)'],
    ['hsl(210deg 80% 40% / 0.5)', 'hsla(210, 80%, 40%, .5)'],
    ['hsl(0.5turn 80 40)', 'hsl(180, 80%, 40%)'],
    ['rgb(20 100 180 / 90%)', 'rgba(20, 100, 180, 0.9)'],
    ['rgb(20 100 180/.57)', 'rgba(20,100,180,57%)'],
    ['rgb(100% 0% none)', '#F00'],
    [' RGB( 20 , 100 , 180 ) ', '#1464b4'],
    ['#0008', 'rgba(0, 0, 0, 0.533)'],
  ])('reads %s as %s', (written, same) => {
    expect(decomposeColor(written)).toEqual(decomposeColor(same));
  });

  it.each([
    'red',
    '#12',
    '#12345',
    'rgb(1, 2)',
    'rgb(a, b, c)',
    'rgb(1px 2 3)',
    'var(--x)',
    'color(lab 1 2 3)',
    '',
    undefined,
    5,
  ])('names %j and the accepted forms when it cannot read it', (value) => {
    expect(() => decomposeColor(value)).toThrow(`${JSON.stringify(value)} is not a colour that can be read. Use #rgb`);
  });
});

describe('colour maths', () => {
  it.each([
    ['#1976d2', 'rgba(25, 118, 210, 0.3)', 'rgb(17, 82, 147)', 'rgb(94, 159, 223)', 0.178],
    ['rgb(20 100 180 / 90%)', 'rgba(20, 100, 180, 0.3)', 'rgba(14, 70, 125, 0.9)', 'rgba(90, 146, 202, 0.9)', 0.126],
    ['hsl(210 80% 40%)', 'hsla(210, 80%, 40%, 0.3)', 'hsl(210, 80%, 28%)', 'hsl(210, 80%, 58%)', 0.131],
    [
      'color(display-p3 0 0.5 1 / 0.4)',
      'color(display-p3 0 0.5 1 / 0.3)',
      'color(display-p3 0 0.35 0.7 / 0.4)',
      'color(display-p3 0.3 0.65 1 / 0.4)',
      0.225,
    ],
  ])('fades, darkens, lightens and measures %s', (color, ...expected) => {
    expect([alpha(color, 0.3), darken(color, 0.3), lighten(color, 0.3), getLuminance(color)]).toEqual(expected);
  });

  it('keeps amounts between 0 and 1', () => {
    expect([alpha('#000', 2), darken('#808080', -1), lighten('#808080', 2)]).toEqual([
      'rgba(0, 0, 0, 1)',
      'rgb(128, 128, 128)',
      'rgb(255, 255, 255)',
    ]);
  });

  it('emphasizes away from the nearer end', () => {
    expect([emphasize('#fff'), emphasize('#000')]).toEqual(['rgb(216, 216, 216)', 'rgb(38, 38, 38)']);
  });

  it('converts between notations', () => {
    expect(hslToRgb('hsla(210, 80%, 40%, 0.5)')).toBe('rgba(20, 102, 184, 0.5)');
    expect(hslToRgb('hsl(-240 100% 50%)')).toBe('rgb(0, 255, 0)');
    expect(rgbToHex('rgba(1, 2, 3, 0.5)')).toBe('#01020380');
    expect([colorChannel('#1976d2'), colorChannel('hsl(210 80% 40%)')]).toEqual(['25 118 210', '210 80% 40%']);
    expect(blend('#fff', '#123456', 0.3)).toBe('rgb(184, 194, 204)');
    expect(getContrastRatio('#000', '#fff')).toBe(21);
  });

  it('loses nothing from rgb to hex and back', () => {
    fc.assert(
      fc.property(rgb, (color) => hexToRgb(rgbToHex(color)) === color),
      seeded,
    );
  });

  it('never makes a colour lighter by darkening it, or darker by lightening it', () => {
    fc.assert(
      fc.property(rgb, fc.double({ min: 0, max: 1, noNaN: true }), (color, amount) => {
        expect(getLuminance(darken(color, amount))).toBeLessThanOrEqual(getLuminance(color));
        expect(getLuminance(lighten(color, amount))).toBeGreaterThanOrEqual(getLuminance(color));
      }),
      seeded,
    );
  });
});
