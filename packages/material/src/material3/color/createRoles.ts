import { colorRoles } from '@lamella/tokens/material3';
import type { PaletteMode } from '../../theme/palette.types';
import { accentScheme, seedScheme, type Channels } from './colorUtilities.bundled';
import type { ColorSettings } from './readColorOptions';
import { roleNamesOf } from './roleNames';

export type Roles = Record<string, string>;

/** The four roles of one named colour. */
export function accentRoles(
  name: string,
  color: Channels,
  mode: PaletteMode,
  contrastLevel: number,
  towards?: Channels,
): Roles {
  const scheme = accentScheme(color, mode === 'dark', contrastLevel, towards);
  const { main, on, container, onContainer } = roleNamesOf(name);
  return {
    [main]: scheme('primary'),
    [on]: scheme('onPrimary'),
    [container]: scheme('primaryContainer'),
    [onContainer]: scheme('onPrimaryContainer'),
  };
}

/** Every role's colour in one mode: from the seed, then from the extra colours, then as given. */
export function createRoles(settings: ColorSettings, mode: PaletteMode): Roles {
  const { seed, variant, contrastLevel, extraColors, roles } = settings;
  const scheme = seedScheme(seed, variant, mode === 'dark', contrastLevel);
  const extras = Object.entries(extraColors).map(([name, { color, harmonize }]) =>
    accentRoles(name, color, mode, contrastLevel, harmonize ? seed : undefined),
  );
  return Object.assign(Object.fromEntries(colorRoles.map((role) => [role, scheme(role)])), ...extras, roles[mode]);
}
