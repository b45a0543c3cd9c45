import { describe, expect, it } from 'vitest';
import { createTheme, responsiveFontSizes, unstable_getUnit, unstable_toUnitless } from './styles';

const resize = (typography, options) => responsiveFontSizes(createTheme({ typography }), options).typography;
const sizes = (style) => [style, ...Object.values(style)].flatMap((value) => value.fontSize ?? []);

describe('responsiveFontSizes', () => {
  it('steps up on the grid, and ends at the full size', () => {
    const { h1, h4 } = resize();
    expect(sizes(h1)).toEqual(['3.5rem', '4.7129rem', '5.3556rem', '6rem']);
    expect(h4['@media (min-width:1200px)']).toEqual({ fontSize: '2.125rem' });
  });

  it('takes a factor, breakpoints and variants', () => {
    const options = { factor: 5, breakpoints: ['lg', 'sm'], variants: ['poster', 'absent'], disableAlign: true };
    const { poster, h1 } = resize({ poster: { fontSize: 96 } }, options);
    expect(sizes(poster)).toEqual(['2rem', '4rem', '6rem']);
    expect(sizes(h1)).toEqual(['6rem']);
  });

  it('can grow smoothly instead', () => {
    expect(sizes(resize({}, { fluid: true }).h1)).toEqual(['clamp(3.5rem, 3.5rem + 3.3333vw, 6rem)']);
  });

  it('leaves alone small text, sizes that it cannot read, and the given theme', () => {
    const theme = createTheme({ typography: { h2: { fontSize: '5vw' }, h3: { fontSize: 'var(--h3)' } } });
    const { typography } = responsiveFontSizes(theme);
    for (const variant of ['body1', 'h2', 'h3']) expect(typography[variant]).toBe(theme.typography[variant]);
    expect(sizes(theme.typography.h1)).toEqual(['6rem']);
  });

  it('says what it cannot work with', () => {
    expect(() => resize({ h2: { lineHeight: '20px' } })).toThrow(/typography\.h2.*"20px".*disableAlign/);
    expect(() => resize({}, { breakpoints: ['tablet'] })).toThrow(/\[tablet\].*xs, sm/);
  });
});

it.each([
  ['1.5rem', 1.5, 'rem'],
  ['-.5em', -0.5, 'em'],
  [12, 12, ''],
])('splits the length %s', (length, number, unit) => {
  expect([unstable_toUnitless(length), unstable_getUnit(length)]).toEqual([number, unit]);
});
