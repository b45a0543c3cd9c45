import { byMode, paletteColor } from '../../engine/recipe';
import { mixInCss } from '../../theme/colorFunctions';
import type { Theme } from '../../theme/theme.types';

type AlertColors = Record<'background' | 'border' | 'filled' | 'filledText' | 'icon' | 'text', string>;

/** The colours of every variant, from the palette colour of this name. */
export function alertColors(theme: Theme, name: string): AlertColors | undefined {
  const color = paletteColor(theme, name);
  if (!color) return undefined;
  const { main, light = main, dark = main } = color;

  if (theme.vars) {
    const { Alert, background, text } = theme.vars.palette;
    const token = (suffix: string): string | undefined => (Alert as unknown as Record<string, string>)[name + suffix];
    // Only the four severities have tokens. The browser mixes the others, so that they follow the colour scheme too.
    return {
      background: token('StandardBg') ?? mixInCss('srgb', light, background.default, 0.9),
      border: light,
      filled: token('FilledBg') ?? main,
      filledText: token('FilledColor') ?? color.contrastText,
      icon: token('IconColor') ?? main,
      text: token('Color') ?? mixInCss('srgb', light, text.primary, 0.6),
    };
  }

  return {
    background: byMode(theme, theme.lighten, theme.darken)(light, 0.9),
    border: light,
    filled: byMode(theme, main, dark),
    filledText: theme.palette.getContrastText(main),
    icon: main,
    text: byMode(theme, theme.darken, theme.lighten)(light, 0.6),
  };
}
