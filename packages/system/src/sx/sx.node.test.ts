import { captureConsole } from '@lamella/testing';
import { describe, expect, it } from 'vitest';
import { createTheme, keyframes, unstable_extendSxProp } from '..';

const theme = createTheme({
  palette: { primary: { main: 'blue' }, grey: { 500: '#999' } },
  shadows: ['none', '0 0 1px'],
  zIndex: { modal: 1300 },
  typography: {
    fontSize: 14,
    fontWeightBold: 700,
    inherit: { fontSize: 'inherit' },
    body: { fontSize: '1rem', lineHeight: 1.5 },
  },
});
const css = (sx, from = theme) => from.unstable_sx(sx);
const up = (width) => `@media (min-width:${width}px)`;

describe('sx', () => {
  it.each([
    [
      { m: 2, px: -1, paddingBlockEnd: 0.5, mt: 'auto' },
      { margin: '16px', paddingLeft: '-8px', paddingRight: '-8px', paddingBlockEnd: '4px', marginTop: 'auto' },
    ],
    [
      { gap: 1, borderRadius: 2 },
      { gap: '8px', borderRadius: 8 },
    ],
    [
      { border: 1, outline: 'none', borderTopColor: 'grey.500' },
      { border: '1px solid', outline: 'none', borderTopColor: '#999' },
    ],
    [
      { bgcolor: 'primary.main', color: 'grey' },
      { backgroundColor: 'blue', color: 'grey' },
    ],
    [
      { boxShadow: 1, zIndex: 'modal' },
      { boxShadow: '0 0 1px', zIndex: 1300 },
    ],
    [
      { width: 0.5, height: 1, minWidth: 0, minHeight: 20, maxWidth: 'sm' },
      { width: '50%', height: '100%', minWidth: 0, minHeight: 20, maxWidth: '600px' },
    ],
    [
      { fontWeight: 'bold', fontSize: 'body.fontSize' },
      { fontWeight: 700, fontSize: '1rem' },
    ],
    [{ fontSize: 'inherit' }, { fontSize: 'inherit' }],
    [
      { typography: 'body', lineHeight: 2 },
      { fontSize: '1rem', lineHeight: 2 },
    ],
    [{ displayPrint: 'none' }, { '@media print': { display: 'none' } }],
    [{ p: null, m: undefined, '--mine': 1 }, { '--mine': 1 }],
    [
      { '&:hover': { p: 1, '& a': { color: 'primary.main' } } },
      { '&:hover': { padding: '8px', '& a': { color: 'blue' } } },
    ],
    [{ p: [1, null, 3] }, { [up(0)]: { padding: '8px' }, [up(900)]: { padding: '24px' } }],
    [{ cursor: { sm: 'grab' }, p: { sm: 1 } }, { [up(600)]: { cursor: 'grab', padding: '8px' } }],
    [{ '& a': { color: 'red', sm: { p: 1 } } }, { '& a': { color: 'red' }, [up(600)]: { '& a': { padding: '8px' } } }],
  ])('turns %j into CSS', (sx, expected) => {
    expect(css(sx)).toEqual(expected);
  });

  it('calls callbacks at any depth, in arrays too', () => {
    const sx = [
      false,
      ({ direction }) => ({ direction }),
      { '& a': () => ({ top: ({ shape }) => ({ sm: shape.borderRadius }) }) },
    ];
    expect(css(sx)).toEqual([false, { direction: 'ltr' }, { '& a': { [up(600)]: { top: 4 } } }]);
  });

  it('orders breakpoints and container queries by size', () => {
    const sx = { p: { '@md/sidebar': 1, '@40em': 2, lg: 3, '@500': 4, '@': 5, xs: 6 }, color: 'red' };
    expect(Object.keys(css(sx))).toEqual([
      up(0),
      up(1200),
      'color',
      '@container (min-width:0px)',
      '@container (min-width:500px)',
      '@container (min-width:40em)',
      '@container sidebar (min-width:900px)',
    ]);
  });

  it('keeps keyframes whole', () => {
    const spin = keyframes({ to: { rotate: '1turn' } });
    expect(css({ animationName: spin }).animationName).toBe(spin);
  });

  it('takes new keys from unstable_sxConfig', () => {
    const unstable_sxConfig = {
      size: { style: ({ size }) => ({ width: size, height: size }) },
      fill: { themeKey: 'palette' },
    };
    const custom = createTheme({ palette: theme.palette, unstable_sxConfig });
    expect(css({ size: 3, fill: 'primary.main', p: 1 }, custom)).toEqual({
      width: 3,
      height: 3,
      fill: 'blue',
      padding: '8px',
    });
  });

  it.each([
    [4, '8px', '-4px'],
    ['0.5rem', 'calc(2 * 0.5rem)', 'calc(-1 * 0.5rem)'],
    [[0, '1em', 10], '10px', '-1em'],
    [(factor) => `${factor}ch`, '2ch', '-1ch'],
  ])('follows the spacing unit %s', (spacing, padding, margin) => {
    expect(css({ p: 2, m: -1 }, createTheme({ spacing }))).toEqual({ padding, margin });
  });

  it('says so when a list of spacing steps is too short', () => {
    const messages = captureConsole();
    css({ p: 5 }, createTheme({ spacing: [0, 4] }));
    expect(messages).toEqual([expect.stringMatching(/5 is not a step.*\[0,4\].*up to 1/)]);
  });

  it('moves system props below sx', () => {
    expect(unstable_extendSxProp({ id: 'a', p: 1, sx: { p: 2 } })).toEqual({ id: 'a', sx: [{ p: 1 }, { p: 2 }] });
  });
});

describe('breakpoints and container queries', () => {
  const { breakpoints, containerQueries } = theme;

  it.each([
    ['up', ['sm'], '(min-width:600px)'],
    ['down', ['md'], '(max-width:899.95px)'],
    ['between', ['sm', 1000], '(min-width:600px) and (max-width:999.95px)'],
    ['only', ['sm'], '(min-width:600px) and (max-width:899.95px)'],
    ['only', ['xl'], '(min-width:1536px)'],
    ['not', ['xs'], '(min-width:600px)'],
    ['not', ['xl'], '(max-width:1535.95px)'],
    ['up', ['40em'], '(min-width:40em)'],
  ])('%s(%j) is %s', (method, args, condition) => {
    expect(breakpoints[method](...args)).toBe(`@media ${condition}`);
    expect(containerQueries[method](...args)).toBe(`@container ${condition}`);
    expect(containerQueries('side')[method](...args)).toBe(`@container side ${condition}`);
  });

  it('negates a middle range', () => {
    expect(breakpoints.not('sm')).toBe('@media not all and (min-width:600px) and (max-width:899.95px)');
    expect(containerQueries.not('sm')).toBe('@container (width<600px) or (width>899.95px)');
  });

  it('sorts custom keys, and uses their unit', () => {
    const custom = createTheme({ breakpoints: { values: { wide: 60, narrow: 0 }, unit: 'em' } });
    expect(css({ top: [1, 2], maxWidth: 'wide' }, custom)).toEqual({
      '@media (min-width:0em)': { top: 1 },
      '@media (min-width:60em)': { top: 2 },
      maxWidth: '60em',
    });
  });
});
