import { COLOR_FORMS, common, getContrastRatio, grey, parseColor } from '@lamella/tokens';
import { shade, tint } from './colorFunctions';
import type { Palette, PaletteAugmentColorOptions, PaletteColor, PaletteOptions } from './palette.types';
import { black } from './paletteDefaults';

export interface PaletteContext {
  /** The space in which the browser mixes shades, with `nativeColor`. */
  colorSpace?: string | undefined;
  /** Where the palette stands in the theme, for error messages. */
  path?: string | undefined;
}

export const missingMainMessage = (path: string, color: unknown): string =>
  `Lamella: theme.${path} has no "main" colour: it is ${JSON.stringify(color)}. ` +
  `Give { main: '#1976d2' }, with main as ${COLOR_FORMS}, or a ramp from @lamella/material/colors.`;

export const unreadableColorMessage = (path: string, value: unknown): string =>
  `Lamella: theme.${path} is ${JSON.stringify(value)}, which cannot be read as a colour. Use ${COLOR_FORMS}. ` +
  'For var(), oklch() and colour names, set cssVariables: { nativeColor: true }.';

/** Whether only the browser can tell what a colour is, as with `var()` or `oklch()`. */
export const isBrowserColor = (value: unknown): boolean =>
  typeof value === 'string' && /^(?!rgb|hsl)[a-z-]+\(|var\(/i.test(value);

type PaletteBase = Pick<
  Palette,
  'mode' | 'common' | 'grey' | 'contrastThreshold' | 'tonalOffset' | 'getContrastText' | 'augmentColor'
>;

/** What every palette starts from: its settings, the neutral colours, and the functions that complete a colour. */
export function paletteBase(
  { mode = 'light', contrastThreshold = 3, tonalOffset = 0.2 }: PaletteOptions = {},
  { colorSpace, path = 'palette' }: PaletteContext = {},
): PaletteBase {
  const offsets = typeof tonalOffset === 'number' ? { light: tonalOffset, dark: tonalOffset * 1.5 } : tonalOffset;

  function getContrastText(background: string): string {
    if (colorSpace) return `oklch(from ${background} var(--__l) 0 h / var(--__a))`;
    return getContrastRatio(background, common.white) >= contrastThreshold ? common.white : black(0.87);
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
      light: light || tint(main, offsets.light, colorSpace),
      dark: dark || shade(main, offsets.dark, colorSpace),
      contrastText: given.contrastText || getContrastText(main),
    };
  }

  return {
    mode,
    common: { ...common },
    grey: { ...grey },
    contrastThreshold,
    tonalOffset,
    getContrastText,
    augmentColor,
  };
}
