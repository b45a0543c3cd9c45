import type { CSSObject } from '@lamella/system';
import { FORCED } from '../../engine/forcedColors';
import type { checkboxRecipe } from '../../forms/Checkbox/Checkbox.recipe';
import type { radioRecipe } from '../../forms/Radio/Radio.recipe';
import { stateLayers, type Kit } from './kit';
import type { SkinOf, StateOf } from './skin.types';

type State = StateOf<typeof radioRecipe>;

/** The icons already have Material 3's measurements. Around them lies a state layer of 40px. */
function control(kit: Kit, { color, disableHover }: State, isOn: boolean): Array<CSSObject | false> {
  const { onSurface, onSurfaceVariant } = kit.color;
  const layer = (isOn && kit.accent(color)?.main) || onSurface;
  return [
    { padding: 8, color: `var(--m3-control-color, ${onSurfaceVariant})` },
    { '&:hover, &.Mui-focusVisible': { '--m3-control-color': onSurface } },
    !disableHover && stateLayers(layer),
    { '&.Mui-disabled': { color: kit.disabled.content } },
  ];
}

export const MuiCheckbox: SkinOf<typeof checkboxRecipe> = {
  root(kit, state) {
    const isOn = Boolean(state.checked || state.indeterminate);
    const hasOwnIcon = state.indeterminate ? state.indeterminateIcon : state.checkedIcon;
    const mark = isOn && !hasOwnIcon && !state.disabled && kit.accent(state.color)?.on;
    return [
      ...control(kit, state, isOn),
      // The mark is a hole in the icon, and shows this patch.
      mark && {
        '& > svg': {
          background: `linear-gradient(${mark}, ${mark}) center / 64% 64% no-repeat`,
          [FORCED]: { background: 'none' },
        },
      },
    ];
  },
};

export const MuiRadio: SkinOf<typeof radioRecipe> = {
  root: (kit, state) => control(kit, state, Boolean(state.checked)),
};
