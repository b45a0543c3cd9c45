'use client';
import {
  getThemeProps,
  unstable_useThemeFrom as useThemeFrom,
  type ThemedProps,
  type ThemeWithProps,
} from '@lamella/system';
import type { Theme } from './theme.types';
import { themeSource } from './themeSource';

/** The nearest theme, or the default one. */
export function useTheme<Result = Theme>(): Result {
  return useThemeFrom(themeSource) as Result;
}

/** The props, completed by the nearest theme's `defaultProps` for this name. */
export function useThemeProps<OwnTheme extends ThemeWithProps, Props, Name extends PropertyKey>(input: {
  /** The props that the component was given. */
  props: Props;
  /** The component's key in the theme, such as `MuiButton`. */
  name: Name;
}): Props & ThemedProps<OwnTheme, Name> {
  return getThemeProps({ ...input, theme: useTheme<OwnTheme>() });
}
