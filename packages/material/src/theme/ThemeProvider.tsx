'use client';
import {
  unstable_createSchemeProvider as createSchemeProvider,
  type ColorSchemeContextValue,
  type ColorSchemeOptions,
} from '@lamella/system';
import type { ReactElement, ReactNode } from 'react';
import { SCHEME_CONFIG } from './schemeConfig';
import type { Theme } from './theme.types';
import { getDefaultTheme, THEME_ID } from './themeSource';
import type { SupportedColorScheme } from './variables/schemes.types';

export interface ThemeProviderProps<ProvidedTheme = Theme> extends ColorSchemeOptions {
  /** The components that take this theme. */
  children?: ReactNode;
  /** A theme, `{ [THEME_ID]: theme }` to scope it, or a function of the outer theme. */
  theme: Partial<ProvidedTheme> | ((outerTheme: ProvidedTheme) => ProvidedTheme);
}

const provider = createSchemeProvider<SupportedColorScheme, typeof THEME_ID>({
  ...SCHEME_CONFIG,
  defaultColorScheme: { light: 'light', dark: 'dark' },
  theme: getDefaultTheme,
  themeId: THEME_ID,
});

/** Gives a theme to a subtree. If the theme has variables or colour schemes, it declares and switches them too. */
export function ThemeProvider<ProvidedTheme = Theme>(props: ThemeProviderProps<ProvidedTheme>): ReactElement {
  if (process.env.NODE_ENV !== 'production' && Object(props.theme) !== props.theme) {
    throw new TypeError(
      `Lamella: ThemeProvider got ${String(props.theme)} as its theme. Pass the result of createTheme().`,
    );
  }
  return <provider.CssVarsProvider {...props} />;
}

/** The mode and colour scheme of the nearest provider that has schemes, with their setters. */
export const useColorScheme: () => ColorSchemeContextValue<SupportedColorScheme> = provider.useColorScheme;
