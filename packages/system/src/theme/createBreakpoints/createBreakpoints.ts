import { breakpoints as defaultValues } from '@lamella/tokens';
import type { OverridableStringUnion } from '../../utils/types';

/** Augment to add (`tablet: true`) or remove (`xs: false`) breakpoint names. */
export interface BreakpointOverrides {}

export type Breakpoint = OverridableStringUnion<'xs' | 'sm' | 'md' | 'lg' | 'xl', BreakpointOverrides>;

export interface BreakpointQueries {
  /** Matches from this width upwards. */
  up: (key: Breakpoint | number) => string;
  /** Matches below this width. */
  down: (key: Breakpoint | number) => string;
  /** Matches from `start` up to, but not including, `end`. */
  between: (start: Breakpoint | number, end: Breakpoint | number) => string;
  /** Matches from this breakpoint up to the next. */
  only: (key: Breakpoint) => string;
  /** Matches everywhere that `only` does not. */
  not: (key: Breakpoint) => string;
}

export interface Breakpoints extends BreakpointQueries {
  /** The names, from the narrowest. */
  keys: Breakpoint[];
  /** The width at which each breakpoint starts. */
  values: Record<Breakpoint, number>;
  /** The unit of the widths. */
  unit?: string | undefined;
}

export interface BreakpointsOptions extends Partial<Breakpoints> {
  /** The gap, in hundredths of the unit, that keeps `down` from overlapping `up`. */
  step?: number | undefined;
}

export function createBreakpoints(options: BreakpointsOptions): Breakpoints {
  const { values: given = defaultValues, unit = 'px', step = 5, ...custom } = options;
  const sorted = Object.entries<number>(given).sort(([, a], [, b]) => a - b);
  const keys = sorted.map(([key]) => key as Breakpoint);
  const values = Object.fromEntries(sorted) as Breakpoints['values'];

  const width = (key: Breakpoint | number, less = 0): string => {
    const value = values[key as Breakpoint] ?? key;
    if (Number.isFinite(Number(value))) return `${Number(value) - less}${unit}`;
    // An unknown name gives a query that never matches; a length such as '40em' has its own unit.
    if (!/^[\d.]/.test(String(value))) return `${value}${unit}`;
    return less ? `calc(${value} - ${less}px)` : String(value);
  };
  const from = (key: Breakpoint | number): string => `(min-width:${width(key)})`;
  const below = (key: Breakpoint | number): string => `(max-width:${width(key, step / 100)})`;
  const after = (key: Breakpoint): Breakpoint | undefined => keys[keys.indexOf(key) + 1];

  return {
    keys,
    values,
    up: (key) => `@media ${from(key)}`,
    down: (key) => `@media ${below(key)}`,
    between: (start, end) => `@media ${from(start)} and ${below(end)}`,
    only(key) {
      const next = after(key);
      return `@media ${from(key)}${next ? ` and ${below(next)}` : ''}`;
    },
    not(key) {
      const next = after(key);
      if (!next) return `@media ${below(key)}`;
      return key === keys[0] ? `@media ${from(next)}` : `@media not all and ${from(key)} and ${below(next)}`;
    },
    unit,
    ...custom,
  };
}
