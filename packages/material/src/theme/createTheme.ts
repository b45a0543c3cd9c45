import { completeFocusRing } from './completeFocusRing';
import { createPalette } from './createPalette';
import { createPlainTheme } from './createPlainTheme';
import { readSchemeOptions } from './schemeOptions';
import type { CssVarsProperties, Theme, ThemeOptions } from './theme.types';
import { createThemeWithVariables, variableOptionsOf } from './variables/createThemeWithVariables';

/** A theme whose schemes are switched by rendering again. */
function createThemeWithSchemes(options: ThemeOptions, additions: object[]): Theme {
  const { defaultColorScheme, schemes } = readSchemeOptions(options);
  const colorSchemes = Object.fromEntries(
    Object.entries(schemes).map(([name, scheme]) => [
      name,
      { ...scheme, palette: createPalette(scheme.palette, { path: `colorSchemes.${name}.palette` }) },
    ]),
  );
  const { palette } = colorSchemes[defaultColorScheme];
  const theme = createPlainTheme({ ...options, defaultColorScheme, colorSchemes }, additions, palette) as Theme &
    CssVarsProperties;
  // Colours that an addition put in `palette` stay when the scheme changes, unless that scheme has its own.
  const added = Object.fromEntries(Object.entries(theme.palette).filter(([key]) => !(key in palette)));
  for (const [name, scheme] of Object.entries(theme.colorSchemes)) {
    scheme.palette = (
      name === defaultColorScheme ? theme.palette : { ...added, ...scheme.palette }
    ) as typeof scheme.palette;
  }
  return theme;
}

/** Completes the options to a theme. Further arguments are merged into the result, at every depth. */
export function createTheme(options: ThemeOptions = {}, ...additions: object[]): Theme {
  const { cssVariables = variableOptionsOf(options), ...others } = options;
  if (cssVariables) return createThemeWithVariables(others, cssVariables === true ? {} : cssVariables, additions);
  if ((others as Theme).vars) {
    throw new Error(
      'Lamella: theme.vars is reserved for CSS variables. Give your own values another key, or set cssVariables: true.',
    );
  }
  return completeFocusRing(
    others.colorSchemes ? createThemeWithSchemes(others, additions) : createPlainTheme(others, additions),
  );
}
