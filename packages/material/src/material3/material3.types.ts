import type { ColorRole } from '@lamella/tokens/material3';
import type { ThemeOptions } from '../theme/theme.types';

/** How a scheme's colours are drawn from its seed. */
export type Material3Variant =
  'tonalSpot' | 'vibrant' | 'expressive' | 'fidelity' | 'content' | 'neutral' | 'monochrome' | 'rainbow' | 'fruitSalad';

/** A number from -1 to 1, or a name for -1, 0, 0.5 or 1. */
export type Material3ContrastLevel = number | 'reduced' | 'standard' | 'medium' | 'high';

/** The roles that go with a colour: `onBrand`, `brandContainer` and `onBrandContainer` for `brand`. */
export type CompanionRole<Name extends string> =
  `on${Capitalize<Name>}` | `${Name}Container` | `on${Capitalize<Name>}Container`;

type StatusColor = 'success' | 'warning' | 'info';

/** Material 3's colour roles, and those that it lacks for `success`, `warning` and `info`. */
export type Material3Role = ColorRole | StatusColor | CompanionRole<StatusColor>;

/** The roles that stand in the palette under their own names. The others are `primary.main` and the like. */
export type Material3PaletteRoles = Record<
  Exclude<Material3Role, 'primary' | 'secondary' | 'tertiary' | 'error' | 'background' | StatusColor>,
  string
>;

/** Colours by role, those of `extraColors` included. */
export type Material3RoleColors = { [Role in Material3Role | (string & {})]?: string | undefined };

export interface Material3ExtraColor {
  /** The colour from which the four roles are drawn. */
  color: string;
  /** Turns the hue a little towards the seed's. */
  harmonize?: boolean | undefined;
}

export interface Material3ThemeOptions extends ThemeOptions {
  /** The colour from which every role is drawn. It may be left out if `roles` gives `primary`. */
  seed?: string | undefined;
  /** How far text and outlines stand out from their backgrounds. The default is `standard`. */
  contrastLevel?: Material3ContrastLevel | undefined;
  /** How the colours are drawn from the seed. The default is `tonalSpot`. */
  variant?: Material3Variant | undefined;
  /** More palette colours by name, each with its roles. `success`, `warning`, `info` and the accents are replaced. */
  extraColors?: Record<string, string | Material3ExtraColor> | undefined;
  /** Exact colours for roles, such as Material Theme Builder's. The seed gives the roles that are left out. */
  roles?: { light?: Material3RoleColors | undefined; dark?: Material3RoleColors | undefined } | undefined;
}
