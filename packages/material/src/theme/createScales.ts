import type { Breakpoints } from '@lamella/system';
import { shadows, zIndex } from '@lamella/tokens';
import { createMixins } from './createMixins';
import { createMotion } from './createMotion';
import { createTransitions } from './createTransitions';
import type { TypographyVariants } from './createTypography';
import { applyFocusVisible } from './focusVisible';
import type { Palette } from './palette.types';
import type { Theme, ThemeOptions } from './theme.types';

/** The source of a module that makes this theme again, without its functions. */
function toRuntimeSource(this: Theme): string {
  const { unstable_sxConfig: _sxConfig, vars, spacing, ...data } = this;
  const options = { ...data, spacing: (spacing as { unit?: unknown }).unit, cssVariables: vars ? data : false };
  return `import { createTheme } from '@lamella/material/styles';\nexport default createTheme(${JSON.stringify(options)});\n`;
}

/** What Material adds to the system's theme. */
export const createScales = (
  breakpoints: Breakpoints,
  palette: Palette,
  typography: TypographyVariants,
  options: ThemeOptions = {},
): object => ({
  palette,
  mixins: createMixins(breakpoints, options.mixins),
  motion: createMotion(options.motion),
  shadows: options.shadows ?? [...shadows],
  transitions: createTransitions(options.transitions),
  typography,
  zIndex: { ...zIndex, ...options.zIndex },
  applyFocusVisible,
  toRuntimeSource,
});
