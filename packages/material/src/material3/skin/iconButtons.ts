import type { CSSObject } from '@lamella/system';
import type { AriaAttributes } from 'react';
import type { iconButtonRecipe } from '../../buttons/IconButton/IconButton.recipe';
import { FORCED_BORDER, FORCED_SELECTED } from '../../engine/forcedColors';
import { layered, mix, stateFill, stateLayers, type Kit } from './kit';
import type { SkinOf, StateOf } from './skin.types';

type State = StateOf<typeof iconButtonRecipe> & AriaAttributes;

const STANDARD: CSSObject = {
  '--m3-fill': 'transparent',
  '&.Mui-focusVisible': { '--m3-fill': layered('focus', 'currentColor') },
  backgroundColor: 'var(--m3-fill)',
};

/** The recipe's paddings, less the outline. */
const OUTLINED_PADDINGS: Record<string, number | undefined> = { small: 4, large: 11 };

/** Whether a toggle is on, or undefined for a button that is no toggle. */
function isOn(state: State): boolean | undefined {
  const pressed = state['aria-pressed'];
  return pressed === undefined ? undefined : `${pressed}` !== 'false';
}

/** The colour of the icon, and of the container if there is one. */
function colorsOf(kit: Kit, state: State): [icon: string, container?: string] {
  const { color: name, variant } = state;
  const on = isOn(state);
  const own = kit.accent(name);
  const accent = name === 'default' ? kit.accent(variant === 'tonal' ? 'secondary' : 'primary') : own;
  const { inverseOnSurface, inverseSurface, onSurfaceVariant, surfaceContainerHighest } = kit.color;
  if (!accent) {
    const hasContainer = on ?? variant !== 'outlined';
    return hasContainer ? ['currentColor', mix('currentColor', 0.12)] : ['currentColor'];
  }
  const quiet = own?.main ?? onSurfaceVariant;
  if (variant === 'outlined') return on ? [inverseOnSurface, inverseSurface] : [quiet];
  if (on === false) return [variant === 'filled' ? accent.main : quiet, surfaceContainerHighest];
  return variant === 'filled' ? [accent.on, accent.main] : [accent.onContainer, accent.container];
}

function outline(kit: Kit, state: State): CSSObject {
  const color = state.disabled ? kit.disabled.container : (kit.accent(state.color)?.main ?? kit.color.outline);
  return {
    border: `1px solid ${isOn(state) ? 'transparent' : color}`,
    padding: OUTLINED_PADDINGS[state.size!] ?? 7,
  };
}

export const MuiIconButton: SkinOf<typeof iconButtonRecipe> = {
  root(kit, state) {
    const { variant } = state;
    if (variant !== 'filled' && variant !== 'tonal' && variant !== 'outlined') return STANDARD;
    const [color, container] = colorsOf(kit, state);
    return [
      { color },
      (state.disableHover ? stateFill : stateLayers)(color, container),
      variant === 'outlined' ? outline(kit, state) : FORCED_BORDER,
      container && { '&.Mui-disabled': { backgroundColor: kit.disabled.container } },
      isOn(state) && !state.loading && FORCED_SELECTED,
    ];
  },
};
