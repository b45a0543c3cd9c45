import { RadioButtonCheckedIcon } from '../../data-display/icons/RadioButtonCheckedIcon';
import { RadioButtonUncheckedIcon } from '../../data-display/icons/RadioButtonUncheckedIcon';
import {
  classesOf,
  defineRecipe,
  paletteVariant,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { SwitchBaseState } from '../SwitchBase/SwitchBase.types';
import { restingColors, switchBaseRecipe } from '../SwitchBase/switchBaseRecipe';

export const radioRecipe = defineRecipe<SwitchBaseState>()('MuiRadio', {
  extends: switchBaseRecipe,
  values: { color: ['primary', 'secondary'], size: ['small'] },
  extraClasses: ['checked', 'disabled'],
  slots: {
    root: {
      classes: [{ 'size{Size}': (state) => state.size !== 'medium' }, 'color{Color}'],
      style: restingColors,
      variants: {
        color: paletteVariant((color) => ({ '&.Mui-checked': { color: color.main } })),
        disabled: { true: (theme) => ({ '&.Mui-disabled': { color: tokensOf(theme).palette.action.disabled } }) },
      },
    },
    // The empty style names the part in its generated class during development.
    input: { class: false, style: {} },
    mark: { tag: 'span', class: false, style: { display: 'flex', position: 'relative' } },
    // The transform keeps the ring on the same subpixel grid as the dot.
    ring: { tag: RadioButtonUncheckedIcon, class: false, style: { transform: 'scale(1)' } },
    dot: {
      tag: RadioButtonCheckedIcon,
      class: false,
      style: ({ transitions }, { checked }) => ({
        position: 'absolute',
        insetInlineStart: 0,
        transform: checked ? 'scale(1)' : 'scale(0)',
        transition: transitions.create('transform', {
          duration: transitions.duration.shortest,
          easing: checked ? transitions.easing.easeOut : transitions.easing.easeIn,
        }),
      }),
    },
  },
});

export type RadioClassKey = ClassKeyOf<typeof radioRecipe>;
export interface RadioClasses extends Record<RadioClassKey, string> {}
export const radioClasses: RadioClasses = classesOf(radioRecipe);
export const getRadioUtilityClass = utilityClassOf(radioRecipe);
