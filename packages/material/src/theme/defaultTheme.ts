import { unstable_createDefaultTheme as createSystemDefaults } from '@lamella/system';
import { common } from '@lamella/tokens';
import { fade, shade, tint } from './colorFunctions';
import { createScales } from './createScales';
import { baseTypography } from './createTypography';
import type { Palette } from './palette.types';
import { paletteBase } from './paletteBase';
import { lightDefaults } from './paletteDefaults';
import type { Theme } from './theme.types';

/** What `createTheme()` gives. Components fall back on it, so that they bundle no dark palette and no merging. */
export function createDefaultTheme(): Theme {
  const system = createSystemDefaults();
  const { colors, surfaces } = lightDefaults();
  for (const color of Object.values(colors)) Object.assign(color, { contrastText: common.white });
  const palette = { ...paletteBase(), ...surfaces, ...colors } as Palette;
  return Object.assign(system, createScales(system.breakpoints, palette, baseTypography()), {
    alpha: fade,
    lighten: tint,
    darken: shade,
  }) as unknown as Theme;
}
