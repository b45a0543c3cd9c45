import { createBreakpoints, createTheme as createSystemTheme, unstable_deepMerge as deepMerge } from '@lamella/system';
import { shadows, zIndex } from '@lamella/tokens';
import { createColorFunctions } from './colorFunctions';
import { createMixins } from './createMixins';
import { createMotion } from './createMotion';
import { createPalette } from './createPalette';
import { createTransitions } from './createTransitions';
import { createTypography } from './createTypography';
import { applyFocusVisible } from './focusVisible';
import type { Palette } from './palette.types';
import type { Theme, ThemeOptions } from './theme.types';

/** The source of a module that makes this theme again, without its functions. */
function toRuntimeSource(this: Theme): string {
  const { unstable_sxConfig: _sxConfig, vars, spacing, ...data } = this;
  const options = { ...data, spacing: (spacing as { unit?: unknown }).unit, cssVariables: vars ? data : false };
  return `import { createTheme } from '@lamella/material/styles';\nexport default createTheme(${JSON.stringify(options)});\n`;
}

/** A theme with one palette and no variables. Components use it alone, so they do not bundle the rest. */
export function createPlainTheme(
  options: ThemeOptions = {},
  additions: object[] = [],
  palette: Palette = createPalette(options.palette),
): Theme {
  const { palette: _palette, mixins, transitions, typography, ...others } = options;
  const scales = {
    palette,
    mixins: createMixins(createBreakpoints(options.breakpoints ?? {}), mixins),
    motion: createMotion(options.motion),
    shadows: options.shadows ?? [...shadows],
    transitions: createTransitions(transitions),
    typography: createTypography(palette, typography),
    zIndex: deepMerge(zIndex, options.zIndex),
    applyFocusVisible,
    toRuntimeSource,
  };
  // The scales are new objects, so only an addition makes it worth copying them in a merge.
  const theme = (additions.length > 0
    ? createSystemTheme({ ...others, ...scales }, ...additions)
    : Object.assign(createSystemTheme(others), scales)) as unknown as Theme;
  return Object.assign(theme, createColorFunctions(theme));
}
