import type { CSSObject } from '@lamella/system';
import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import { focusRing } from '../../engine/focusRing';
import { defineRecipe, paletteColor, tokensOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { SwitchBaseState } from './SwitchBase.types';

export const SWITCH_BASE_DEPRECATED = { inputProps: 'slotProps.input', inputRef: 'slotProps.input.ref' };

/** The halo of a hovered control. A touch screen would keep it after a tap. */
export const halo = (theme: Theme, color: string): CSSObject => ({
  '&:hover': {
    backgroundColor: theme.alpha(color, tokensOf(theme).palette.action.hoverOpacity),
    '@media (hover: none)': { backgroundColor: 'transparent' },
  },
});

/** The colours of a Checkbox or Radio at rest and under the pointer. */
export function restingColors(theme: Theme, { color, disableHover }: SwitchBaseState): CSSObject {
  const { action, text } = tokensOf(theme).palette;
  return {
    color: text.secondary,
    ...(!disableHover && halo(theme, paletteColor(theme, color)?.main ?? action.active)),
  };
}

/** A round ButtonBase under a transparent native input. */
export const switchBaseRecipe = defineRecipe<SwitchBaseState>()('PrivateSwitchBase', {
  extends: buttonBaseRecipe,
  props: {
    autoFocus: undefined,
    centerRipple: true,
    checked: undefined,
    checkedIcon: undefined,
    color: 'primary',
    defaultChecked: undefined,
    // Hides ButtonBase's default, so that a FormControl can decide.
    disabled: null as never,
    disableFocusRipple: false,
    // Hides the theme's default for ButtonBase, which must not take the halo away. `useSwitchBase` restores it.
    disableRipple: null as never,
    edge: false,
    icon: undefined,
    id: undefined,
    name: undefined,
    onChange: undefined,
    readOnly: undefined,
    required: undefined,
    size: 'medium',
    value: undefined,
  },
  slots: {
    root: {
      tag: 'span',
      classes: ['checked', 'edge{Edge}'],
      style: (theme) => ({ padding: 9, borderRadius: '50%', '&.Mui-focusVisible': focusRing(theme, 'inset') }),
      variants: { edge: { start: { marginInlineStart: -12 }, end: { marginInlineEnd: -12 } } },
    },
    input: {
      tag: 'input',
      style: {
        position: 'absolute',
        top: 0,
        insetInlineStart: 0,
        zIndex: 1,
        width: '100%',
        height: '100%',
        margin: 0,
        padding: 0,
        opacity: 0,
        cursor: 'inherit',
      },
    },
  },
});
