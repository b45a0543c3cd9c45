import type { Breakpoint } from '../../theme/createBreakpoints/createBreakpoints';

const DEFAULT_KEYS = ['xs', 'sm', 'md', 'lg', 'xl'];

function isInOrder(narrow: string, wide: string, inclusive: boolean, keys: readonly string[]): boolean {
  const unknown = [narrow, wide].find((name) => !keys.includes(name));
  if (process.env.NODE_ENV !== 'production' && unknown) {
    console.error(
      `Lamella: isWidthUp or isWidthDown got "${unknown}", which is not among ${keys.join(', ')}. ` +
        'For your own breakpoints, pass theme.breakpoints.keys as the fourth argument.',
    );
  }
  const start = keys.indexOf(narrow);
  return start >= 0 && keys.indexOf(wide) >= start + (inclusive ? 0 : 1);
}

/** Whether `width` is this breakpoint or a wider one. `keys` lists custom breakpoints, from the narrowest. */
export function isWidthUp(
  breakpoint: Breakpoint,
  width: Breakpoint,
  inclusive = true,
  keys: readonly string[] = DEFAULT_KEYS,
): boolean {
  return isInOrder(breakpoint, width, inclusive, keys);
}

/** Whether `width` is this breakpoint or a narrower one. `keys` lists custom breakpoints, from the narrowest. */
export function isWidthDown(
  breakpoint: Breakpoint,
  width: Breakpoint,
  inclusive = true,
  keys: readonly string[] = DEFAULT_KEYS,
): boolean {
  return isInOrder(width, breakpoint, inclusive, keys);
}
