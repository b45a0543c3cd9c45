import { breakpointsOf, queryOf } from '../../sx/responsive';
import type { Breakpoints } from '../../theme/createBreakpoints/createBreakpoints';
import type { Dictionary } from '../../utils/objects';
import type { GridBaseProps } from './Grid.types';

/** The breakpoints at which a responsive value is set, each with its value. A plain value is set at the first. */
function stepsOf(value: unknown, keys: readonly string[]): Array<[key: string, value: unknown]> {
  if (value === undefined || value === null) return [];
  if (typeof value !== 'object') return [[keys[0], value]];
  const steps = Array.isArray(value)
    ? keys.map((key, index): [string, unknown] => [key, value[index]])
    : Object.entries(value);
  return steps.filter(([, item]) => item !== undefined && item !== null);
}

const defaultKeys = (): readonly string[] => breakpointsOf(undefined).keys;

/** The class keys for a `size`, such as `grid-md-6`. */
export const sizeClassKeys = (size: GridBaseProps['size'], keys: readonly string[] = defaultKeys()): string[] =>
  stepsOf(size, keys)
    .filter(([, value]) => value !== false)
    .map(([key, value]) => `grid-${key}-${value}`);

/** The class keys for a `direction`, such as `direction-xs-row`. */
export const directionClassKeys = (
  direction: GridBaseProps['direction'],
  keys: readonly string[] = defaultKeys(),
): string[] => stepsOf(direction, keys).map(([key, value]) => `direction-${key}-${value}`);

/** The class keys for a `spacing`, such as `spacing-xs-2`. Zero, CSS lengths and arrays have none. */
export const spacingClassKeys = (spacing: GridBaseProps['spacing'], smallest = 'xs'): string[] =>
  stepsOf(Array.isArray(spacing) ? undefined : spacing, [smallest])
    .filter(([, value]) => Number(value) > 0)
    .map(([key, value]) => `spacing-${key}-${value}`);

/** Visits a responsive value from small to large, with a function that adds a style under that step's query. */
export function traverseBreakpoints<Value = unknown>(
  breakpoints: Breakpoints,
  responsive: Value | Value[] | Dictionary | undefined,
  visit: (addStyle: (target: Dictionary, style: object) => void, value: Value) => void,
): void {
  const steps = new Map(stepsOf(responsive, breakpoints.keys));
  for (const key of breakpoints.keys.filter((key) => steps.has(key))) {
    const isEverywhere = typeof responsive !== 'object' || breakpoints.values[key] === 0;
    visit(
      (target, style) => Object.assign(target, isEverywhere ? style : { [queryOf(breakpoints, key)!]: style }),
      steps.get(key) as Value,
    );
  }
}
