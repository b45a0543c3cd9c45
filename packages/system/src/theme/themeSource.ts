import { isEmpty, type Dictionary } from '../utils/objects';
import { createDefaultTheme, type Theme } from './createTheme/createTheme';

/** Where a design system finds its theme. */
export interface ThemeSource<SourceTheme extends object = object> {
  /** The key under which a provider may scope the theme, so that other libraries can keep theirs. */
  themeId?: string | undefined;
  /** The theme without a provider. A function is called when the theme is first needed, and must keep its result. */
  defaultTheme?: SourceTheme | (() => SourceTheme) | undefined;
}

let systemTheme: Theme | undefined;

export const getSystemTheme = (): Theme => (systemTheme ??= createDefaultTheme());

/** The theme that a design system sees, given the value of Emotion's theme context. */
export function pickTheme<SourceTheme extends object>(
  provided: object | null | undefined,
  source: ThemeSource<SourceTheme>,
): SourceTheme {
  // Every component asks on every render, and looking for one key is far quicker than listing a theme's keys.
  if (provided && ((provided as Dictionary).palette || !isEmpty(provided))) {
    return ((source.themeId && (provided as Dictionary)[source.themeId]) || provided) as SourceTheme;
  }
  const { defaultTheme = getSystemTheme } = source;
  return (typeof defaultTheme === 'function' ? defaultTheme() : defaultTheme) as SourceTheme;
}
