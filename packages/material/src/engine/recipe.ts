import {
  defineRecipe as defineSystemRecipe,
  generateUtilityClass,
  type CSSObject,
  type RecipeBuilder,
} from '@lamella/system';
import { parseColor } from '@lamella/tokens';
import type { PaletteColor } from '../theme/palette.types';
import { isBrowserColor, missingMainMessage, unreadableColorMessage } from '../theme/paletteBase';
import type { Theme, ThemeVars } from '../theme/theme.types';

export { classesOf, generateUtilityClass, utilityClassOf, type ClassKeyOf } from '@lamella/system';
export { PALETTE_COLORS } from '../theme/paletteDefaults';

/** The system's `defineRecipe`, on the Material theme. */
export const defineRecipe: <State>() => RecipeBuilder<State, Theme> = defineSystemRecipe;

/** The selector of a component's public class: `.MuiChip-icon`, or `.Mui-disabled` for a state. */
export const selectorOf = (componentName: string, key: string): string =>
  `.${generateUtilityClass(componentName, key)}`;

type Tokens = Pick<Theme, 'shadows' | 'shape' | 'zIndex'> & {
  palette: Omit<Theme['palette'], 'mode' | 'contrastThreshold' | 'tonalOffset' | 'getContrastText' | 'augmentColor'>;
};

/** The theme's tokens: as CSS variables if it has them, so that one style serves every colour scheme. */
export const tokensOf = (theme: Theme): Tokens => (theme.vars as ThemeVars | undefined) ?? theme;

/** One of two values, by the palette's mode. With CSS variables the mode is unknown: prefer a variable or `applyStyles`. */
export const byMode = <Value>(theme: Theme, light: Value, dark: Value): Value =>
  theme.palette.mode === 'light' ? light : dark;

/** Black on a light background and white on a dark one, at this opacity. */
export const ink = (theme: Theme, opacity: number | string): string =>
  theme.vars
    ? theme.alpha(theme.vars.palette.common.onBackground, opacity)
    : `rgba(${byMode(theme, '0, 0, 0', '255, 255, 255')}, ${opacity})`;

// Groups of the palette that a `color` prop may name without meaning a colour with shades.
const GROUPS = new Set(['action', 'background', 'common', 'grey', 'text']);

function checkCustomColor(theme: Theme, name: string): void {
  const color = (theme.palette as unknown as Record<string, Partial<PaletteColor> | undefined>)[name];
  if (typeof color !== 'object' || !color || GROUPS.has(name)) return;
  if (color.main === undefined) {
    console.error(missingMainMessage(`palette.${name}`, color));
  } else if (
    !parseColor(color.main) &&
    !isBrowserColor(color.main) &&
    !globalThis.CSS?.supports?.('color', color.main)
  ) {
    console.error(unreadableColorMessage(`palette.${name}.main`, color.main));
  }
}

/** The palette colour of this name, built in or custom, as tokens. */
export function paletteColor(theme: Theme, name: string): PaletteColor | undefined {
  if (process.env.NODE_ENV !== 'production') checkCustomColor(theme, name);
  const color = (tokensOf(theme).palette as unknown as Record<string, PaletteColor | undefined>)[name];
  return typeof color?.main === 'string' ? color : undefined;
}

type StyleOf<State> = (theme: Theme, state: State) => CSSObject | false | undefined;

/** A variant for a `color` prop: one style for every palette colour, and `others` for names such as `inherit`. */
export function paletteVariant<State>(
  style: (color: PaletteColor, theme: Theme, state: State) => CSSObject | false | undefined,
  others: Record<string, CSSObject | StyleOf<State>> = {},
): (theme: Theme, name: string, state: State) => CSSObject | false | undefined {
  return (theme, name, state) => {
    if (Object.hasOwn(others, name))
      return typeof others[name] === 'function' ? others[name](theme, state) : others[name];
    const color = paletteColor(theme, name);
    return color && style(color, theme, state);
  };
}
