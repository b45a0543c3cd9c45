export { css, keyframes } from './style/css';

export {
  ClassNameGenerator as unstable_ClassNameGenerator,
  classesOf,
  generateUtilityClass,
  generateUtilityClasses,
  utilityClassOf,
} from './recipe/classNames';
export { createDefineComponent, defineComponent } from './recipe/defineComponent';
export type { ComponentKit, ComponentOptions, DefineComponent, Render, RenderTools } from './recipe/defineComponent';
export { defineRecipe, type RecipeBuilder } from './recipe/defineRecipe';
export type { SlotInput } from './recipe/Renderer';
export type { ClassKeyOf, ClassRule, Recipe, RecipeStyle, RecipeVariant, SlotSpec } from './recipe/types';

export { default as useMediaQuery } from './responsive/useMediaQuery';
export * from './responsive/useMediaQuery';
export { default as withWidth } from './responsive/withWidth';
export * from './responsive/withWidth';

export type * from './style/types';
export { createStyled } from './styled/createStyled/createStyled';
export { shouldForwardProp } from './styled/createStyled/forwardProps';
export type * from './styled/createStyled/types';
export { default as GlobalStyles, type GlobalStylesProps } from './styled/GlobalStyles';
export { default as styled } from './styled/styled';
export { default as StyledEngineProvider, type StyledEngineProviderProps } from './styled/StyledEngineProvider';

export {
  default as unstable_styleFunctionSx,
  extendSxProp,
  extendSxProp as unstable_extendSxProp,
  unstable_createStyleFunctionSx,
  unstable_defaultSxConfig,
  type StyleFunctionSx,
} from './sx/styleFunctionSx';
export type { CustomSystemProps, SimpleSystemKeys, SystemProps } from './sx/systemProps';
export type * from './sx/types';

export * from './theme/colorManipulator';
export { default as createBreakpoints } from './theme/createBreakpoints';
export type { Breakpoint, BreakpointOverrides, Breakpoints, BreakpointsOptions } from './theme/createBreakpoints';
export { default as createTheme, unstable_applyStyles } from './theme/createTheme';
export type {
  ApplyStyles,
  Direction,
  Mixins,
  Shadows,
  Shape,
  ShapeOptions,
  Spacing,
  SpacingArgument,
  SpacingOptions,
  Theme,
  ThemeOptions,
  Transitions,
  Typography,
  ZIndex,
} from './theme/createTheme';
export { createDefaultTheme as unstable_createDefaultTheme } from './theme/createTheme/createTheme';
export { createSpacing } from './theme/createTheme/spacing';
export {
  default as cssContainerQueries,
  type ContainerQueries,
  type CssContainerQueries,
} from './theme/cssContainerQueries';
export { default as InitColorSchemeScript, type InitColorSchemeScriptProps } from './theme/InitColorSchemeScript';
export { memoTheme as unstable_memoTheme } from './theme/memoTheme';
export { default as RtlProvider, useRtl } from './theme/RtlProvider';
export { systemDefaultTheme } from './theme/systemDefaultTheme';
export { default as ThemeProvider, type ThemeProviderProps } from './theme/ThemeProvider';
export type { ThemeSource } from './theme/themeSource';
export { useTheme, useThemeFrom as unstable_useThemeFrom, useThemeWithoutDefault } from './theme/useTheme/useTheme';
export { default as useThemeProps, getThemeProps, type ThemedProps, type ThemeWithProps } from './theme/useThemeProps';

export {
  deepMerge as unstable_deepMerge,
  isPlainObject as unstable_isPlainObject,
  mergeInto as unstable_mergeInto,
} from './utils/objects';
export { capitalize as unstable_capitalize } from './utils/text';
export type * from './utils/types';

export {
  createGetCssVar as unstable_createGetCssVar,
  createCssVarsTheme,
  createCssVarsTheme as unstable_createCssVarsTheme,
  default as unstable_createCssVarsProvider,
  cssVarsParser as unstable_cssVarsParser,
  prepareCssVars,
  prepareCssVars as unstable_prepareCssVars,
  prepareTypographyVars,
} from './theme/cssVars';
export { createSchemeProvider as unstable_createSchemeProvider } from './theme/colorScheme/createCssVarsProvider';
export type {
  ColorSchemeContextValue,
  ColorSchemeOptions,
  CreateCssVarsProviderResult,
  CssVarsProviderConfig,
  CssVarsProviderProps,
  ExtractTypographyTokens,
  StorageManager,
} from './theme/cssVars';
export { createGetColorSchemeSelector } from './theme/cssVars';
export { sxStyle as experimental_sx } from './theme/sxStyle';

export {
  default as Box,
  boxClasses,
  type BoxClasses,
  type BoxClassKey,
  type BoxOwnProps,
  type BoxProps,
  type BoxTypeMap,
} from './layout/Box';
export { default as createBox } from './layout/createBox';
export { default as Container } from './layout/Container';
export * from './layout/Container';
export { default as Stack } from './layout/Stack';
export * from './layout/Stack';
export { default as Grid } from './layout/Grid';
export * from './layout/Grid';

export {
  default as breakpoints,
  handleBreakpoints,
  mergeBreakpointsInOrder,
  resolveBreakpointValues as unstable_resolveBreakpointValues,
} from './styleFunctions/breakpoints';
export * from './styleFunctions/builtIn';
export { default as responsivePropType } from './styleFunctions/responsivePropType';
export * from './styleFunctions/style/style';
export * from './styleFunctions/units';
export { borderTransform, sizingTransform } from './sx/sxConfig';
export { shape } from '@lamella/tokens';
export * from './version';
