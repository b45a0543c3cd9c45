import { isNested } from '../../style/interpolation';
import type { CSSObject } from '../../style/types';
import { addCss, breakpointsOf, orderQueries, responsiveCss } from '../../sx/responsive';
import type { ResponsiveStyleValue } from '../../sx/types';
import type { Breakpoint, Breakpoints } from '../../theme/createBreakpoints/createBreakpoints';
import { deepMerge, isEmpty, type Dictionary } from '../../utils/objects';
import type { StyleFunction } from '../style/style';

export type DefaultBreakPoints = 'xs' | 'sm' | 'md' | 'lg' | 'xl';

/** The default breakpoints, in pixels. */
export const values: Breakpoints['values'] = /* @__PURE__ */ (() => breakpointsOf(undefined).values)();

/* eslint-disable @typescript-eslint/no-explicit-any -- apps leave the value and the result untyped */
/** The CSS for a value that may be responsive on the theme in `props`, given the CSS for a plain one. */
export function handleBreakpoints<Props>(
  props: Props,
  value: unknown,
  cssOf: (value: any, breakpoint?: Breakpoint) => any,
): any {
  const { theme } = props as { theme?: object };
  return isNested(value) ? responsiveCss(theme, value, cssOf as (value: unknown) => unknown) : cssOf(value);
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Lets a style function take its props for each breakpoint too, as in `sm={{ p: 2 }}`. */
export function breakpoints<Props, Keys extends string = DefaultBreakPoints>(
  styleFunction: StyleFunction<Props>,
): StyleFunction<Partial<Record<Keys, Props>> & Props> {
  const cssOf = (props: Props): Dictionary => {
    const { theme, ...given } = props as Dictionary & { theme?: object };
    const steps = breakpointsOf(theme).keys.map((key) => given[key]);
    const responsive = responsiveCss(theme, steps, (step: Props) => styleFunction({ theme, ...step }));
    return addCss({ ...styleFunction(props) }, responsive);
  };
  const { filterProps = [] } = styleFunction as { filterProps?: string[] };
  return Object.assign(cssOf, { filterProps: [...Object.keys(values), ...filterProps] });
}

/** An empty rule for each breakpoint, from small to large. */
export const createEmptyBreakpointObject = (scale?: Breakpoints): Record<string, CSSObject> =>
  Object.fromEntries(scale?.keys?.map((key) => [scale.up(key), {}]) ?? []);

/** Deletes those of the queries that hold no style. */
export function removeUnusedBreakpoints(queries: readonly string[], css: CSSObject): CSSObject {
  for (const query of queries) if (isEmpty(css[query] as object)) delete css[query];
  return css;
}

/** Merges styles, with their breakpoint rules from small to large. */
export const mergeBreakpointsInOrder = (scale: Breakpoints, ...styles: Array<CSSObject | CSSObject[]>): CSSObject =>
  orderQueries({ breakpoints: scale }, deepMerge(...styles.flat())) as CSSObject;

/** The breakpoints at which a responsive value is set. */
export function computeBreakpointsBase(value: unknown, scale: object = values): Record<string, boolean> {
  if (!isNested(value)) return {};
  const keys = Object.keys(scale).filter((key, index) =>
    Array.isArray(value) ? index < value.length : value[key] !== undefined && value[key] !== null,
  );
  return Object.fromEntries(keys.map((key) => [key, true]));
}

export interface ResolveBreakpointValuesOptions<Value> {
  /** The responsive value. */
  values: ResponsiveStyleValue<Value>;
  /** The theme's breakpoints. */
  breakpoints?: Breakpoints['values'] | undefined;
  /** The breakpoints to answer for. The default is those at which the value is set. */
  base?: Record<string, boolean> | undefined;
}

/** The value in force at each breakpoint. A plain value with no `base` is returned as it is. */
export function resolveBreakpointValues<Value>({
  values: given,
  breakpoints: scale,
  base = computeBreakpointsBase(given, scale),
}: ResolveBreakpointValuesOptions<Value>): Record<string, Value> {
  if (isEmpty(base)) return given as Record<string, Value>;
  const resolved: Dictionary = {};
  let inForce: unknown = isNested(given) ? undefined : given;
  for (const [index, key] of Object.keys(base).entries()) {
    if (isNested(given)) inForce = (given as Dictionary)[Array.isArray(given) ? index : key] ?? inForce;
    resolved[key] = inForce;
  }
  return resolved as Record<string, Value>;
}
