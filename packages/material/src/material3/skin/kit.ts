import type { CSSObject } from '@lamella/system';
import { elevationLevels, stateLayerOpacity, type TypeRole } from '@lamella/tokens/material3';
import { paletteColor, tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { roleNamesOf, type Accent } from '../color/roleNames';
import type { Material3PaletteRoles } from '../material3.types';

type Level = 0 | 1 | 2 | 3 | 4 | 5;
type SurfaceRole = Extract<keyof Material3PaletteRoles, 'surface' | `surfaceContainer${string}`>;

/** A theme's values in Material 3's terms, as CSS variables if it has them. */
export interface Kit {
  theme: Theme;
  /** The roles. Those that the ordinary palette also has are read there, so that a change to either shows. */
  color: Material3PaletteRoles;
  shape: Theme['shape'];
  /** The roles of a palette colour, or undefined for a name such as `inherit`. */
  accent: (name: string | undefined) => Accent | undefined;
  /** The background of a menu, dialog or bar: this role, unless the theme has a `background.paper` of its own. */
  paper: (role: SurfaceRole) => string;
  shadow: (level: Level) => string;
  type: (role: TypeRole) => CSSObject;
  /** The colours of a disabled control. */
  disabled: { content: string; container: string };
}

/** `share` of a colour, from 0 to 1, over another. */
export const mix = (color: string, share: number, background = 'transparent'): string =>
  `color-mix(in srgb, ${color} ${Math.round(share * 100)}%, ${background})`;

/** A background under a state layer of this colour. */
export const layered = (state: keyof typeof stateLayerOpacity, color: string, background?: string): string =>
  mix(color, stateLayerOpacity[state], background);

/** State layers in a variable, so that a background of the user's stays. A touch screen would keep the hover after a tap. */
export const layersIn = (variable: string, color: string, background = 'transparent'): CSSObject => ({
  [variable]: background,
  '@media (hover: hover)': { '&:hover': { [variable]: layered('hover', color, background) } },
  '&.Mui-focusVisible.Mui-focusVisible': { [variable]: layered('focus', color, background) },
});

const FILL = { backgroundColor: 'var(--m3-fill)' };

/** A background at rest, hovered and focused, where the recipe has none for the pointer. */
export const stateFill = (color: string, background?: string): CSSObject => ({
  ...layersIn('--m3-fill', color, background),
  ...FILL,
});

/** The same, in place of a recipe's own background under the pointer. */
export const stateLayers = (color: string, background?: string): CSSObject => ({
  ...stateFill(color, background),
  '&:hover': { ...FILL, '@media (hover: none)': FILL },
});

/** A number of pixels or a CSS length, as a length. A custom property needs the unit. */
export const length = (value: number | string): string => (typeof value === 'number' ? `${value}px` : value);

export function kitOf(theme: Theme): Kit {
  const { palette, shadows, shape } = tokensOf(theme);
  const { action, background, divider, text } = palette;
  const roles = palette as unknown as Record<string, string | undefined>;
  const hasOwnPaper = theme.palette.background.paper !== theme.palette.surfaceContainerLow;

  function accent(name: string | undefined): Accent | undefined {
    const color = name && paletteColor(theme, name);
    if (!color) return undefined;
    const { container, onContainer } = roleNamesOf(name);
    return {
      main: color.main,
      on: color.contrastText ?? background.default,
      // A colour from `palette` has no containers. The browser mixes them, so that they follow the scheme.
      container: roles[container] ?? mix(color.main, 0.24, background.default),
      onContainer: roles[onContainer] ?? text.primary,
    };
  }

  return {
    theme,
    color: {
      ...palette,
      surface: background.default,
      surfaceContainerLow: background.paper,
      onSurface: text.primary,
      onSurfaceVariant: text.secondary,
      outlineVariant: divider,
    },
    shape,
    accent,
    paper: (role) => (hasOwnPaper ? background.paper : role === 'surface' ? background.default : palette[role]),
    shadow: (level) => shadows[elevationLevels[level]],
    type: (role) => theme.typography[role] as CSSObject,
    disabled: { content: action.disabled, container: action.disabledBackground },
  };
}
