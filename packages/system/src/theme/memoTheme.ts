import { precompile } from '../style/interpolation';
import type { Interpolation } from '../style/types';
import { remember } from '../utils/objects';

/** Marks a style callback as reading only the theme, so that it runs once for each theme instead of on each render. */
export function memoTheme<Theme extends object, Props extends { theme: Theme } = { theme: Theme }>(
  style: (props: { theme: Theme }) => Interpolation<Props>,
): (props: { theme: Theme }) => Interpolation<Props> {
  const results = new WeakMap<Theme, unknown>();
  return ({ theme }) => remember(results, theme, () => precompile(style({ theme }))) as Interpolation<Props>;
}
