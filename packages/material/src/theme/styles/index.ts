export {
  alpha,
  css,
  darken,
  decomposeColor,
  emphasize,
  experimental_sx,
  getContrastRatio,
  getLuminance,
  hexToRgb,
  hslToRgb,
  keyframes,
  lighten,
  recomposeColor,
  rgbToHex,
  StyledEngineProvider,
  createBreakpoints as unstable_createBreakpoints,
} from '@lamella/system';
export type {
  Breakpoint,
  BreakpointOverrides,
  Breakpoints,
  BreakpointsOptions,
  ColorFormat,
  ColorObject,
  CreateMUIStyled,
  CSSInterpolation,
  CSSObject,
  Direction,
  Interpolation,
  StorageManager,
  SxProps,
  ThemedProps,
  ThemeWithProps,
} from '@lamella/system';
export { getOverlayAlpha, type Shadows } from '@lamella/tokens';
export type { ClassNameMap, StandardProps, StyledComponentProps } from '../../engine/props.types';
export type {
  ComponentNameToClassKey,
  Components,
  ComponentsOverrides,
  ComponentsProps,
  ComponentsPropsList,
  ComponentsVariants,
} from '../components.types';
export {
  createMixins as private_createMixins,
  type CSSProperties,
  type Mixins,
  type MixinsOptions,
} from '../createMixins';
export type { Motion, MotionOptions, ReducedMotionMode } from '../createMotion';
export { createTheme } from '../createTheme';
export {
  createTransitions,
  duration,
  easing,
  type Duration,
  type Easing,
  type Transitions,
  type TransitionsOptions,
} from '../createTransitions';
export type {
  TypographyStyle,
  TypographyVariant,
  TypographyVariants,
  TypographyVariantsOptions,
} from '../createTypography';
export { createTypography as private_createTypography } from '../createTypography';
export { getUnit as unstable_getUnit, toUnitless as unstable_toUnitless } from '../cssUnits';
export { CssVarsProvider, CssVarsProvider as Experimental_CssVarsProvider } from '../CssVarsProvider';
export type { FocusVisible, FocusVisibleOptions } from '../focusVisible';
export { InitColorSchemeScript as getInitColorSchemeScript } from '../InitColorSchemeScript/InitColorSchemeScript';
export { adaptV4Theme, type DeprecatedThemeOptions } from '../legacy/adaptV4Theme';
export * from '../legacy/jss';
export { createMuiStrictModeTheme as unstable_createMuiStrictModeTheme } from '../legacy/strictModeTheme';
export type {
  Color,
  CommonColors,
  Palette,
  PaletteColor,
  PaletteColorOptions,
  PaletteMode,
  PaletteOptions,
  SimplePaletteColorOptions,
  TypeAction,
  TypeBackground,
  TypeText,
} from '../palette.types';
export { responsiveFontSizes, type ResponsiveFontSizesOptions } from '../responsiveFontSizes';
export { styled } from '../styled';
export type {
  CssThemeVariables,
  CssVarsTheme,
  CssVarsThemeOptions,
  Shape,
  ShapeOptions,
  Theme,
  ThemeCssVar,
  ThemeCssVarOverrides,
  ThemeOptions,
  ThemeVars,
  ZIndex,
} from '../theme.types';
export { ThemeProvider, useColorScheme, type ThemeProviderProps } from '../ThemeProvider';
export { THEME_ID } from '../themeSource';
export { useTheme, useThemeProps } from '../useTheme';
export { createColorScheme } from '../variables/colorScheme';
export {
  darkOnlyVariables as private_excludeVariablesFromRoot,
  extendTheme,
  extendTheme as experimental_extendTheme,
  shouldSkipGeneratingVar,
} from '../variables/createThemeWithVariables';
export type {
  ColorSchemeOverrides,
  ColorSystem,
  ColorSystemOptions,
  CssVarsPalette,
  Opacity,
  Overlays,
  PaletteActionChannel,
  PaletteAlert,
  PaletteAppBar,
  PaletteAvatar,
  PaletteButton,
  PaletteChip,
  PaletteColorChannel,
  PaletteCommonChannel,
  PaletteFilledInput,
  PaletteLinearProgress,
  PaletteSkeleton,
  PaletteSlider,
  PaletteSnackbarContent,
  PaletteSpeedDialAction,
  PaletteStepConnector,
  PaletteStepContent,
  PaletteSwitch,
  PaletteTableCell,
  PaletteTextChannel,
  PaletteTooltip,
  SupportedColorScheme,
} from '../variables/schemes.types';

// eslint-disable-next-line @typescript-eslint/no-namespace -- apps spell this type `PropTypes.Color`
export declare namespace PropTypes {
  type Color = 'inherit' | 'primary' | 'secondary' | 'default';
}

// A theme augments paths such as `Button` without importing them, which works only if the compiler has loaded them.
export type {} from '../../index';
