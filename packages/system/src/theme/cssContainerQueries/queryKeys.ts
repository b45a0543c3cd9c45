import { breakpointsOf, containerKeysOf } from '../../sx/responsive';
import { containerQueryOf, isContainerShorthand, type CssContainerQueries } from './containerQueries';

/** The at-rule for a shorthand such as `@500/card`, or null if it is none. */
export function getContainerQuery(theme: CssContainerQueries, shorthand: string): string | null {
  const breakpoints = breakpointsOf(theme);
  return isContainerShorthand(breakpoints.keys, shorthand) ? containerQueryOf(breakpoints, shorthand) : null;
}

/** The same styles with their container rules last, from small to large. */
export function sortContainerQueries<Css extends object>(_theme: Partial<CssContainerQueries>, css: Css): Css {
  const keys = Object.keys(css);
  const containers = containerKeysOf(keys);
  const others = keys.filter((key) => !containers.includes(key));
  return Object.fromEntries([...others, ...containers].map((key) => [key, css[key as keyof Css]])) as Css;
}
