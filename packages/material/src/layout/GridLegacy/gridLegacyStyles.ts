import {
  handleBreakpoints,
  unstable_resolveBreakpointValues,
  type CSSObject,
  type ResponsiveStyleValue,
} from '@lamella/system';
import { selectorOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { GridLegacyOwnerState, GridLegacySize, GridLegacySpacing } from './GridLegacy.types';

type Spacing = ResponsiveStyleValue<GridLegacySpacing> | undefined;

const ITEMS = `& > ${selectorOf('MuiGridLegacy', 'item')}`;

/** The value in force at each of the theme's breakpoints. */
function atEachBreakpoint<Value>(theme: Theme, values: ResponsiveStyleValue<Value>): Record<string, Value | undefined> {
  const base = Object.fromEntries(theme.breakpoints.keys.map((key) => [key, true]));
  return unstable_resolveBreakpointValues({ values, base });
}

const isZero = (length: string): boolean => parseFloat(length) === 0;

/** Zero spacing writes nothing, which leaves the items' own padding alone, unless it ends a smaller breakpoint's. */
function spacingCss(theme: Theme, spacing: Spacing, cssOf: (length: string) => CSSObject): CSSObject[] {
  if (!spacing) return [];
  if (typeof spacing !== 'object') return isZero(theme.spacing(spacing)) ? [] : [cssOf(theme.spacing(spacing))];
  let previous = '0px';
  const amounts = atEachBreakpoint<GridLegacySpacing>(theme, spacing);
  return theme.breakpoints.keys.flatMap((key) => {
    const length = theme.spacing(amounts[key] ?? 0);
    if (length === previous || (isZero(length) && isZero(previous))) return [];
    previous = length;
    return { [theme.breakpoints.up(key)]: cssOf(length) };
  });
}

export const gutterStyles = (theme: Theme, state: GridLegacyOwnerState): CSSObject[] => [
  ...spacingCss(theme, state.rowSpacing ?? state.spacing, (length) => ({
    marginTop: `calc(-1 * ${length})`,
    [ITEMS]: { paddingTop: length },
  })),
  ...spacingCss(theme, state.columnSpacing ?? state.spacing, (length) => ({
    width: `calc(100% + ${length})`,
    marginInlineStart: `calc(-1 * ${length})`,
    [ITEMS]: { paddingInlineStart: length },
  })),
];

export const directionStyles = (theme: Theme, { direction }: GridLegacyOwnerState): CSSObject =>
  handleBreakpoints({ theme }, direction, (flexDirection) => ({
    flexDirection,
    ...(flexDirection?.startsWith('column') && { [ITEMS]: { maxWidth: 'none' } }),
  }));

function sizeCss(size: true | GridLegacySize, columns: number, gutter: string): CSSObject {
  if (size === true) return { flexBasis: 0, flexGrow: 1, maxWidth: '100%' };
  if (size === 'auto') return { flexBasis: 'auto', flexGrow: 0, flexShrink: 0, maxWidth: 'none', width: 'auto' };
  const share = `${Number(((100 * size) / columns).toFixed(6))}%`;
  const width = isZero(gutter) ? share : `calc(${share} + ${gutter})`;
  return { flexBasis: width, flexGrow: 0, maxWidth: width };
}

export function sizeStyles(theme: Theme, state: GridLegacyOwnerState): CSSObject[] {
  const { keys, up, values } = theme.breakpoints;
  const sizes = atEachBreakpoint<true | GridLegacySize>(
    theme,
    keys.map((key) => state[key] || null),
  );
  const columns = atEachBreakpoint<number>(theme, state.columns ?? 12);
  // An item that is also a container is pulled back by its own gutter, and must be that much wider.
  const ownSpacing = state.container && state.item ? (state.columnSpacing ?? state.spacing) : undefined;
  const gutters = atEachBreakpoint<GridLegacySpacing>(theme, ownSpacing ?? 0);
  return keys.flatMap((key): CSSObject[] => {
    const size = sizes[key];
    if (!size) return [];
    const css = sizeCss(size, columns[key] ?? 12, theme.spacing(gutters[key] ?? 0));
    return [values[key] === 0 ? css : { [up(key)]: css }];
  });
}
