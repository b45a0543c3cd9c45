'use client';
import type { CssVarsProviderProps } from '@lamella/system';
import type { ReactElement } from 'react';
import { ThemeProvider } from './ThemeProvider';
import { extendTheme } from './variables/createThemeWithVariables';
import type { SupportedColorScheme } from './variables/schemes.types';

let defaultTheme: object | undefined;

/**
 * A ThemeProvider whose default theme has CSS variables.
 * @deprecated Use `ThemeProvider` with `createTheme({ cssVariables: true })`.
 */
export function CssVarsProvider({ theme, ...others }: CssVarsProviderProps<SupportedColorScheme>): ReactElement {
  return <ThemeProvider<object> {...others} theme={theme ?? (defaultTheme ??= extendTheme())} />;
}
