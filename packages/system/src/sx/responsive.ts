import { isNested } from '../style/interpolation';
import { createBreakpoints, type Breakpoints } from '../theme/createBreakpoints/createBreakpoints';
import { containerQueryOf, isContainerShorthand } from '../theme/cssContainerQueries/containerQueries';
import { isEmpty, isPlainObject, type Dictionary } from '../utils/objects';

let defaults: Breakpoints | undefined;

export function breakpointsOf(theme: object | undefined): Breakpoints {
  return (theme as { breakpoints?: Breakpoints } | undefined)?.breakpoints ?? (defaults ??= createBreakpoints({}));
}

/** The at-rule that a key of a responsive object stands for, if it is a breakpoint or a container shorthand. */
export function queryOf(breakpoints: Breakpoints, key: string): string | undefined {
  if (Object.hasOwn(breakpoints.values, key)) return breakpoints.up(key as never);
  return isContainerShorthand(breakpoints.keys, key) ? containerQueryOf(breakpoints, key) : undefined;
}

/** Adds CSS to `target`, merging nested rules rather than replacing them. */
export function addCss(target: Dictionary, css: unknown): Dictionary {
  if (!isNested(css)) return target;
  for (const key in css) {
    const [current, value] = [target[key], css[key]];
    const nests = isPlainObject(current) && isPlainObject(value) && isNested(current) && isNested(value);
    if (key !== '__proto__') target[key] = nests ? addCss({ ...current }, value) : value;
  }
  return target;
}

/** The CSS for a value that may be responsive, given the CSS for a plain one. */
export function responsiveCss<Value>(
  theme: object | undefined,
  value: unknown,
  cssOf: (value: Value, breakpoint?: string) => unknown,
): Dictionary {
  if (value === null || value === undefined) return {};
  if (!isNested(value)) return addCss({}, cssOf(value as Value));

  const breakpoints = breakpointsOf(theme);
  const css: Dictionary = {};
  for (const [index, item] of Object.entries(value)) {
    const key = Array.isArray(value) ? breakpoints.keys[Number(index)] : index;
    if (key === undefined || item === null || item === undefined) continue;
    const query = queryOf(breakpoints, key);
    addCss(css, query ? { [query]: cssOf(item as Value, key) } : { [key]: item });
  }
  return css;
}

function containerWidth(query: string): number {
  const [, amount = 0, unit] = /min-width:\s*([\d.]+)(r?em)?/.exec(query) ?? [];
  return Number(amount) * (unit ? 16 : 1);
}

/** The container rules among the keys, from small to large. */
export const containerKeysOf = (keys: readonly string[]): string[] =>
  keys.filter((key) => key.startsWith('@container')).sort((a, b) => containerWidth(a) - containerWidth(b));

/** Puts breakpoint rules first and container rules last, each from small to large, so that the larger one wins. */
export function orderQueries(theme: object | undefined, css: Dictionary): Dictionary {
  const keys = Object.keys(css);
  if (!keys.some((key) => key.startsWith('@'))) return css;

  const breakpoints = breakpointsOf(theme);
  const media = breakpoints.keys.map((key) => breakpoints.up(key)).filter((query) => query in css);
  const containers = containerKeysOf(keys);
  const others = keys.filter((key) => !media.includes(key) && !containers.includes(key));
  const isUnused = (key: string): boolean => isPlainObject(css[key]) && isEmpty(css[key]);
  return Object.fromEntries(
    [...media.filter((key) => !isUnused(key)), ...others, ...containers].map((key) => [key, css[key]]),
  );
}
