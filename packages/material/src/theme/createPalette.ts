import { unstable_mergeInto as mergeInto } from '@lamella/system';
import type { Palette, PaletteOptions } from './palette.types';
import { paletteBase, type PaletteContext } from './paletteBase';
import { darkDefaults, lightDefaults, PALETTE_COLORS } from './paletteDefaults';

// A ramp's accent shades suit the secondary colour.
export const SECONDARY_SHADES = { mainShade: 'A400', lightShade: 'A200', darkShade: 'A700' };

export function createPalette(options: PaletteOptions = {}, context: PaletteContext = {}): Palette {
  const base = paletteBase(options, context);
  const { mode, augmentColor } = base;
  if (mode !== 'light' && mode !== 'dark') {
    throw new Error(
      `Lamella: theme.${context.path ?? 'palette'}.mode is ${JSON.stringify(mode)}. Use "light" or "dark"; to follow the system, use colorSchemes.`,
    );
  }
  const { colors, surfaces } = mode === 'light' ? lightDefaults() : darkDefaults();
  const completed = PALETTE_COLORS.map((name) => [
    name,
    augmentColor({ color: options[name] ?? colors[name], name, ...(name === 'secondary' && SECONDARY_SHADES) }),
  ]);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  // The merge is in place, so the options' own object must not be in its target.
  if (typeof base.tonalOffset === 'object') base.tonalOffset = { ...base.tonalOffset };
  const palette = mergeInto(Object.assign(base, surfaces), Object.fromEntries(given));
  return mergeInto(palette, Object.fromEntries(completed)) as unknown as Palette;
}
