export { createCssVarsProvider as default } from '../colorScheme/createCssVarsProvider';
export type {
  ColorSchemeOptions,
  CreateCssVarsProviderResult,
  CssVarsProviderConfig,
  CssVarsProviderProps,
} from '../colorScheme/provider.types';
export type { StorageManager } from '../colorScheme/storage';
export type { ColorSchemeContextValue } from '../colorScheme/useSchemeState';
export * from './createCssVarsTheme';
export * from './cssVarsParser';
export * from './prepareCssVars';
export * from './prepareTypographyVars';
export * from './schemeSelector';
