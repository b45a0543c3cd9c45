import { describe, expect, it } from 'vitest';
import * as system from '..';

const theme = system.createTheme({ palette: { brand: { main: '#123456' } }, spacing: 4 });
const SM = '@media (min-width:600px)';
const MD = '@media (min-width:900px)';

describe('style functions', () => {
  it('reads a prop of its own through a theme scale', () => {
    const tint = system.style({ prop: 'tint', cssProperty: 'fill', themeKey: 'palette' });
    expect(tint({ theme, tint: { sm: 'brand.main' } })).toEqual({ [SM]: { fill: '#123456' } });
    expect(tint({ theme })).toBeNull();
  });

  it('composes, with the breakpoints from small to large', () => {
    const css = system.compose(system.spacing, system.borders)({ theme, p: { md: 2 }, border: { sm: 1 }, top: 0 });
    expect(Object.entries(css)).toEqual([
      [SM, { border: '1px solid' }],
      [MD, { padding: '8px' }],
    ]);
  });

  it('puts each key of sx in one group', () => {
    const groups = 'borders display flexbox grid palette positions shadows sizing spacing typography'.split(' ');
    expect([...groups.flatMap((name) => system[name].filterProps), 'font'].sort()).toEqual(
      Object.keys(system.unstable_defaultSxConfig).sort(),
    );
  });

  it('takes props by breakpoint, without a theme', () => {
    expect(system.breakpoints(system.spacing)({ p: 1, sm: { p: 2 } })).toEqual({ padding: 8, [SM]: { padding: 16 } });
  });

  it('carries a responsive value up to the next that is set', () => {
    expect(system.unstable_resolveBreakpointValues({ values: [1, null, 3] })).toEqual({ xs: 1, sm: 1, md: 3 });
    expect(system.handleBreakpoints({ theme }, { md: 1 }, (order) => ({ order }))).toEqual({ [MD]: { order: 1 } });
  });

  it('looks up paths and units', () => {
    expect(system.getPath({ a: 1, vars: { a: 'var(--a)' } }, 'a')).toBe('var(--a)');
    expect(system.getPath({ a: 1 }, 'a.b')).toBeNull();
    expect(system.getStyleValue([5, 6], null, 1)).toBe(6);
    expect([2, -1, 'auto'].map((value) => system.createUnarySpacing({ spacing: 3 })(value))).toEqual([6, -3, 'auto']);
  });
});
