import { unstable_deepMerge as deepMerge } from '@lamella/system';
import { disabledOpacity, stateLayerOpacity } from '@lamella/tokens/material3';
import { fade } from '../../theme/colorFunctions';
import { createPalette, SECONDARY_SHADES } from '../../theme/createPalette';
import type { PaletteContext } from '../../theme/paletteBase';
import type { PaletteColor, PaletteColorOptions, PaletteMode, PaletteOptions } from '../../theme/palette.types';
import { shiftTone } from './colorUtilities.bundled';
import { accentRoles, createRoles, type Roles } from './createRoles';
import { channelsOf, type ColorSettings } from './readColorOptions';
import { roleNamesOf, SEEDED_COLORS } from './roleNames';

type Groups = Record<string, PaletteColorOptions | undefined>;

// Small enough that `contrastText` can still be read on `light` and `dark`.
const SHADE_STEP = 8;

/** The ordinary palette's text, surface and state colours, from the roles. */
function neutralsOf({ onSurface, onSurfaceVariant, ...roles }: Roles): PaletteOptions {
  const ink = (opacity: number): string => fade(onSurface, opacity);
  const { hover, focus, pressed } = stateLayerOpacity;
  return {
    background: { default: roles.background, paper: roles.surfaceContainerLow },
    text: { primary: onSurface, secondary: onSurfaceVariant, disabled: ink(disabledOpacity.content) },
    divider: roles.outlineVariant,
    action: {
      active: onSurfaceVariant,
      hover: ink(hover),
      hoverOpacity: hover,
      selected: ink(pressed),
      selectedOpacity: pressed,
      focus: ink(focus),
      focusOpacity: focus,
      activatedOpacity: pressed,
      disabled: ink(disabledOpacity.content),
      disabledBackground: ink(disabledOpacity.container),
      disabledOpacity: disabledOpacity.content,
    },
  };
}

function shadesOf(main: string): Partial<PaletteColor> {
  const channels = channelsOf(main);
  return channels ? { light: shiftTone(channels, SHADE_STEP), dark: shiftTone(channels, -SHADE_STEP) } : {};
}

/** Whether a palette entry is a colour of its own, rather than a change to a shade of ours. */
const replacesColor = (color: PaletteColorOptions | undefined): color is PaletteColorOptions =>
  color !== undefined && (typeof color !== 'object' || 'main' in color || 500 in color);

/** One scheme's palette: the roles, the ordinary colours that follow from them, and the user's own over both. */
export function schemePalette(
  settings: ColorSettings,
  mode: PaletteMode,
  given: PaletteOptions,
  context: PaletteContext,
): PaletteOptions {
  const names = [...SEEDED_COLORS, ...Object.keys(settings.extraColors)];
  const entries = Object.entries(given).filter(([key, value]) => value !== undefined && !names.includes(key));
  const givenRoles: Roles = Object.fromEntries(entries.filter(([, value]) => typeof value === 'string'));
  const { contrastThreshold = 4.5, tonalOffset } = given;
  const { augmentColor } = createPalette({ mode, contrastThreshold, tonalOffset }, context);
  const roles = { ...createRoles(settings, mode), ...givenRoles };

  const colors = names.map((name) => {
    const { on } = roleNamesOf(name);
    const own = (given as Groups)[name];
    const seeded = { main: roles[name], contrastText: roles[on], ...(!tonalOffset && shadesOf(roles[name])) };
    const color = replacesColor(own)
      ? augmentColor({ name, color: own, ...(name === 'secondary' && SECONDARY_SHADES) })
      : augmentColor({ name, color: { ...seeded, ...(own as object | undefined) } });
    // The containers follow a colour that the user replaced.
    const source = replacesColor(own) && channelsOf(color.main);
    const containers = source && accentRoles(name, source, mode, settings.contrastLevel);
    return { ...containers, [on]: color.contrastText, [name]: color };
  });
  return deepMerge(roles, neutralsOf(roles), ...colors, { contrastThreshold }, Object.fromEntries(entries), { mode });
}
