'use client';
import { ThemeContext } from '@emotion/react';
import { useContext } from 'react';
import { isEmpty } from '../../utils/objects';
import type { Theme } from '../createTheme/createTheme';
import { pickTheme, type ThemeSource } from '../themeSource';

/** The nearest theme of a design system. */
export function useThemeFrom<Result extends object>(source: ThemeSource<Result>): Result {
  return pickTheme(useContext(ThemeContext), source);
}

/** The nearest theme; without a provider, `defaultTheme` or the system's own. */
export function useTheme<Result = Theme>(defaultTheme?: Result): Result {
  return useThemeFrom({ defaultTheme: defaultTheme as object | undefined }) as Result;
}

/** The nearest theme; without a provider, `fallback` or null. */
export function useThemeWithoutDefault<Result = null>(fallback: Result = null as Result): Result {
  const provided = useContext(ThemeContext);
  return provided && !isEmpty(provided) ? (provided as Result) : fallback;
}
