import { createBreakpoints, createTheme as createSystemTheme } from '@lamella/system';
import { createColorFunctions } from './colorFunctions';
import { createPalette } from './createPalette';
import { createScales } from './createScales';
import { createTypography } from './createTypography';
import type { Palette } from './palette.types';
import type { Theme, ThemeOptions } from './theme.types';

/** A theme with one palette and no variables. */
export function createPlainTheme(
  options: ThemeOptions = {},
  additions: object[] = [],
  palette: Palette = createPalette(options.palette),
): Theme {
  const { palette: _palette, mixins: _mixins, transitions: _transitions, typography, ...others } = options;
  const breakpoints = createBreakpoints(options.breakpoints ?? {});
  const scales = createScales(breakpoints, palette, createTypography(palette, typography), options);
  // The scales are new objects, so only an addition makes it worth copying them in a merge.
  const theme = (additions.length > 0
    ? createSystemTheme({ ...others, ...scales }, ...additions)
    : Object.assign(createSystemTheme(others), scales)) as unknown as Theme;
  return Object.assign(theme, createColorFunctions(theme));
}
