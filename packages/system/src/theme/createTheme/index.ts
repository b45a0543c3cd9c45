export { createTheme as default } from './createTheme';
export type {
  Direction,
  Mixins,
  Shadows,
  Shape,
  ShapeOptions,
  Theme,
  ThemeOptions,
  Transitions,
  Typography,
  ZIndex,
} from './createTheme';
export { applyStyles as unstable_applyStyles, type ApplyStyles } from './applyStyles';
export type { Spacing, SpacingArgument, SpacingOptions } from './spacing';
export type { Breakpoint, BreakpointOverrides, Breakpoints } from '../createBreakpoints/createBreakpoints';
export { createBreakpoints as private_createBreakpoints } from '../createBreakpoints/createBreakpoints';
