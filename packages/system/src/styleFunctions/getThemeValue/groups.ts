import { borders, display, flexbox, grid, palette, positions, shadows, sizing, spacing, typography } from '../builtIn';
import type { SimpleStyleFunction } from '../style/style';

/** Each group of style functions, by its name. */
export const styleFunctionMapping: Record<string, SimpleStyleFunction<string>> = {
  borders,
  display,
  flexbox,
  grid,
  positions,
  palette,
  shadows,
  sizing,
  spacing,
  typography,
};

/** The group that reads each key of `sx`. */
export const propToStyleFunction: Record<string, SimpleStyleFunction<string>> = Object.fromEntries(
  Object.values(styleFunctionMapping).flatMap((group) => group.filterProps.map((name) => [name, group])),
);
