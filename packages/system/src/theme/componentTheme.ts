import { styleSource, type StyleSource } from '../style/StylePlan';
import type { Dictionary } from '../utils/objects';

/** The styles that a theme holds for one component. */
export interface ComponentTheme {
  styleOverrides?: Dictionary;
  variants?: unknown[];
}

export function componentThemeOf(theme: object, name: string): ComponentTheme | undefined {
  return (theme as { components?: Record<string, ComponentTheme> }).components?.[name];
}

export function variantSources(themed: ComponentTheme | undefined): StyleSource[] {
  return themed?.variants?.length ? [styleSource('theme', [{ variants: themed.variants }])] : [];
}
