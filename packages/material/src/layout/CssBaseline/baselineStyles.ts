import type { CSSObject } from '@lamella/system';
import { tokensOf } from '../../engine/recipe';
import type { CssVarsProperties, Theme } from '../../theme/theme.types';
import type { SupportedColorScheme } from '../../theme/variables/schemes.types';

/** For `<html>`, or the element that stands in for it. */
export const DOCUMENT_STYLE: CSSObject = {
  boxSizing: 'border-box',
  WebkitFontSmoothing: 'antialiased',
  MozOsxFontSmoothing: 'grayscale',
  // Stops iOS from enlarging text when the phone is turned.
  WebkitTextSizeAdjust: '100%',
};

/** For `<body>`, or the element that stands in for it. */
export function pageStyle(theme: Theme): CSSObject {
  const { background, common, text } = tokensOf(theme).palette;
  return {
    color: text.primary,
    ...theme.typography.body1,
    backgroundColor: background.default,
    '@media print': { backgroundColor: common.white },
  };
}

export function descendantStyles({ typography }: Theme): Record<string, CSSObject> {
  return {
    '*, *::before, *::after': { boxSizing: 'inherit' },
    'strong, b': { fontWeight: typography.fontWeightBold },
  };
}

/** Sets `color-scheme` on `target`, and for each marked scheme on the selector that `marked` makes of its marker. */
export function colorSchemeStyles(theme: Theme, target: string, marked: (marker: string) => string): CSSObject[] {
  const base = { [target]: { colorScheme: theme.palette.mode } };
  if (!theme.vars) return [base];

  const { colorSchemes = {}, getColorSchemeSelector } = theme as Theme & CssVarsProperties;
  return Object.entries(colorSchemes).map(([name, { palette }]) => {
    const selector = getColorSchemeSelector(name as SupportedColorScheme);
    const style = { colorScheme: palette.mode };
    if (selector === '&') return base;
    return selector.startsWith('@')
      ? { [selector]: { [target]: style } }
      : { [marked(selector.replace(/\s*&$/, ''))]: style };
  });
}
