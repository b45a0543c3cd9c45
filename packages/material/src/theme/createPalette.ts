import { unstable_deepMerge as deepMerge } from '@lamella/system';
import { COLOR_FORMS, common, getContrastRatio, grey, parseColor } from '@lamella/tokens';
import { shade, tint } from './colorFunctions';
import type { Palette, PaletteAugmentColorOptions, PaletteColor, PaletteOptions } from './palette.types';
import { PALETTE_COLORS, PALETTE_DEFAULTS } from './paletteDefaults';

export interface PaletteContext {
  /** The space in which the browser mixes shades, with `nativeColor`. */
  colorSpace?: string | undefined;
  /** Where the palette stands in the theme, for error messages. */
  path?: string | undefined;
}

const LIGHT_TEXT = PALETTE_DEFAULTS.dark.surfaces.text.primary;
const DARK_TEXT = PALETTE_DEFAULTS.light.surfaces.text.primary;

// A ramp's accent shades suit the secondary colour.
export const SECONDARY_SHADES = { mainShade: 'A400', lightShade: 'A200', darkShade: 'A700' };

export const missingMainMessage = (path: string, color: unknown): string =>
  `Lamella: theme.${path} has no "main" colour: it is ${JSON.stringify(color)}. ` +
  `Give { main: '#1976d2' }, with main as ${COLOR_FORMS}, or a ramp from @lamella/material/colors.`;

export const unreadableColorMessage = (path: string, value: unknown): string =>
  `Lamella: theme.${path} is ${JSON.stringify(value)}, which cannot be read as a colour. Use ${COLOR_FORMS}. ` +
  'For var(), oklch() and colour names, set cssVariables: { nativeColor: true }.';

/** Whether only the browser can tell what a colour is, as with `var()` or `oklch()`. */
export const isBrowserColor = (value: unknown): boolean =>
  typeof value === 'string' && /^(?!rgb|hsl)[a-z-]+\(|var\(/i.test(value);

export function createPalette(
  options: PaletteOptions = {},
  { colorSpace, path = 'palette' }: PaletteContext = {},
): Palette {
  const { mode = 'light', contrastThreshold = 3, tonalOffset = 0.2, ...others } = options;
  if (mode !== 'light' && mode !== 'dark') {
    throw new Error(
      `Lamella: theme.${path}.mode is ${JSON.stringify(mode)}. Use "light" or "dark"; to follow the system, use colorSchemes.`,
    );
  }
  const offsets = typeof tonalOffset === 'number' ? { light: tonalOffset, dark: tonalOffset * 1.5 } : tonalOffset;

  function getContrastText(background: string): string {
    if (colorSpace) return `oklch(from ${background} var(--__l) 0 h / var(--__a))`;
    return getContrastRatio(background, LIGHT_TEXT) >= contrastThreshold ? LIGHT_TEXT : DARK_TEXT;
  }

  function augmentColor(input: PaletteAugmentColorOptions): PaletteColor {
    const { color, name = '<colour>', mainShade = 500, lightShade = 300, darkShade = 700 } = input;
    const given = (typeof color === 'object' ? { ...color } : {}) as Record<string, string | undefined>;
    const main = given.main ?? given[mainShade];
    if (main === undefined) throw new Error(missingMainMessage(`${path}.${name}`, color));

    const light = given.light || given[lightShade];
    const dark = given.dark || given[darkShade];
    const needsNoMaths = colorSpace
      ? typeof main === 'string'
      : light && dark && given.contrastText && (isBrowserColor(main) || /^[a-z]+$/i.test(main));
    if (!needsNoMaths && !parseColor(main)) throw new Error(unreadableColorMessage(`${path}.${name}.main`, main));
    return {
      ...given,
      main,
      light: light || tint(colorSpace, main, offsets.light),
      dark: dark || shade(colorSpace, main, offsets.dark),
      contrastText: given.contrastText || getContrastText(main),
    };
  }

  const { colors, surfaces } = PALETTE_DEFAULTS[mode];
  const completed = PALETTE_COLORS.map((name) => [
    name,
    augmentColor({ color: others[name] ?? colors[name], name, ...(name === 'secondary' && SECONDARY_SHADES) }),
  ]);
  return deepMerge<Palette>(
    { mode, common, grey, contrastThreshold, tonalOffset, getContrastText, augmentColor, ...surfaces },
    Object.fromEntries(Object.entries(others).filter(([, value]) => value !== undefined)),
    Object.fromEntries(completed),
  );
}
