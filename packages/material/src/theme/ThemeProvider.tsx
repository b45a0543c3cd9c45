'use client';
import { ThemeProvider as SystemThemeProvider } from '@lamella/system';
import type { ReactElement, ReactNode } from 'react';
import type { Theme } from './theme.types';
import { THEME_ID } from './themeSource';

export interface ThemeProviderProps<ProvidedTheme = Theme> {
  /** The components that take this theme. */
  children?: ReactNode;
  /** A theme, `{ [THEME_ID]: theme }` to scope it, or a function of the outer theme. */
  theme: Partial<ProvidedTheme> | ((outerTheme: ProvidedTheme) => ProvidedTheme);
}

/** Gives a theme to a subtree. */
export function ThemeProvider<ProvidedTheme = Theme>({
  theme,
  children,
}: ThemeProviderProps<ProvidedTheme>): ReactElement {
  const scoped = (theme as Record<string, typeof theme> | undefined)?.[THEME_ID];
  return (
    <SystemThemeProvider theme={scoped ?? theme} themeId={scoped && THEME_ID}>
      {children}
    </SystemThemeProvider>
  );
}
