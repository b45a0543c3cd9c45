'use client';
import type { ThemeSource } from '../themeSource';
import { useThemeFrom } from '../useTheme/useTheme';
import { getThemeProps, type ThemedProps, type ThemeWithProps } from './getThemeProps';

/** The props, completed by the nearest theme's `defaultProps` for this name. */
export function useThemeProps<Theme extends ThemeWithProps, Props, Name extends PropertyKey>(
  input: {
    /** The props that the component was given. */
    props: Props;
    /** The component's key in the theme, such as `MuiButton`. */
    name: Name;
  } & ThemeSource<Theme>,
): Props & ThemedProps<Theme, Name> {
  return getThemeProps({ theme: useThemeFrom(input), props: input.props, name: input.name });
}
