import type { Dictionary } from '../../utils/objects';
import type { CssVarsParserOptions } from './cssVarsParser';
import { prepareCssVars, type PreparedCssVars } from './prepareCssVars';
import { createGetColorSchemeSelector, type ColorSchemeSelector } from './schemeSelector';

interface CssVarsThemeInput extends Pick<CssVarsParserOptions, 'shouldSkipGeneratingVar'> {
  /** Each scheme's tokens. */
  colorSchemes?: object | undefined;
  /** How a scheme is chosen. The default is the attribute `data-color-scheme`. */
  colorSchemeSelector?: ColorSchemeSelector | undefined;
  /** The first part of every variable's name. */
  cssVarPrefix?: string | undefined;
}

/** Gives a design system's own tokens CSS variables, for a provider from `unstable_createCssVarsProvider`. */
export function createCssVarsTheme<Theme extends CssVarsThemeInput, Vars extends object = Dictionary>(
  theme: Theme,
): Theme & PreparedCssVars<Vars> & { getColorSchemeSelector: (scheme: string) => string } {
  const {
    colorSchemeSelector = '[data-color-scheme="%s"]',
    cssVarPrefix: prefix,
    shouldSkipGeneratingVar,
    ...tokens
  } = theme;
  return {
    ...theme,
    ...prepareCssVars<Vars>(tokens, { colorSchemeSelector, prefix, shouldSkipGeneratingVar }),
    colorSchemeSelector,
    getColorSchemeSelector: createGetColorSchemeSelector(colorSchemeSelector),
  };
}
