import { serialize } from '../../style/serialize';
import type { SerializedStyles } from '../../style/types';
import { isPlainObject, remember, type Dictionary } from '../../utils/objects';

/** What a provider reads of a theme. */
export interface SchemeTheme extends Dictionary {
  colorSchemes?: Record<string, (Dictionary & { palette?: { mode?: string } }) | undefined> | undefined;
  colorSchemeSelector?: string | undefined;
  cssVarPrefix?: string | undefined;
  defaultColorScheme?: string | undefined;
  palette?: { mode?: string } | undefined;
  generateSpacing?: (() => unknown) | undefined;
  generateStyleSheets?: (() => Dictionary[]) | undefined;
  generateThemeVars?: (() => unknown) | undefined;
}

function applyScheme(theme: SchemeTheme, name: string): SchemeTheme {
  const applied = { ...theme };
  for (const [key, value] of Object.entries(theme.colorSchemes?.[name] ?? {})) {
    const shared = theme[key];
    applied[key] = isPlainObject(value) && isPlainObject(shared) && value !== shared ? { ...shared, ...value } : value;
  }
  if (theme.generateThemeVars) applied.vars = theme.generateThemeVars();
  if (applied.generateSpacing) applied.spacing = applied.generateSpacing();
  return applied;
}

/**
 * Makes the function from a theme and a scheme to the theme that components see.
 * Styles are cached by that object's identity, so each pair has one result, made at its first render.
 */
export function createSchemeThemes(
  resolveTheme: (theme: SchemeTheme) => SchemeTheme = (theme) => theme,
): (theme: SchemeTheme, name: string) => SchemeTheme {
  const results = new WeakMap<SchemeTheme, Map<string, SchemeTheme>>();
  return (theme, name) =>
    remember(
      remember(results, theme, () => new Map()),
      name,
      () => resolveTheme(applyScheme(theme, name)),
    );
}

const NO_VARIABLES = {
  vars: null,
  colorSchemes: undefined,
  colorSpace: undefined,
  generateSpacing: undefined,
  generateThemeVars: undefined,
};
const detached = new WeakMap<SchemeTheme, SchemeTheme>();

/** Themes nest key by key. A theme without variables must hide the outer ones, which would beat its own values. */
export function withoutOuterVariables(theme: SchemeTheme, outer: SchemeTheme): SchemeTheme {
  if (!outer.vars || theme.vars || typeof theme !== 'object') return theme;
  return remember(detached, theme, () => ({ ...NO_VARIABLES, ...theme }));
}

const sheets = new WeakMap<SchemeTheme, SerializedStyles>();

/** The CSS that declares a theme's variables. Emotion inserts it again whenever its identity changes. */
export function variableSheetOf(theme: SchemeTheme): SerializedStyles {
  return remember(sheets, theme, () => serialize(theme.generateStyleSheets?.() ?? []));
}
