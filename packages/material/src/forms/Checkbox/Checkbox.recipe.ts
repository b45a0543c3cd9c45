import {
  classesOf,
  defineRecipe,
  paletteVariant,
  selectorOf,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { SwitchBaseState } from '../SwitchBase/SwitchBase.types';
import { restingColors, switchBaseRecipe } from '../SwitchBase/switchBaseRecipe';
import type { CheckboxProps } from './Checkbox.types';

interface State extends SwitchBaseState, Pick<CheckboxProps, 'indeterminate' | 'indeterminateIcon'> {}

export const checkboxRecipe = defineRecipe<State>()('MuiCheckbox', {
  extends: switchBaseRecipe,
  props: { indeterminate: false, indeterminateIcon: undefined },
  values: { color: ['primary', 'secondary'], size: ['small', 'medium'] },
  extraClasses: ['checked', 'disabled'],
  slots: {
    root: {
      classes: ['indeterminate', 'size{Size}', 'color{Color}'],
      style: restingColors,
      variants: {
        color: paletteVariant((color, theme) => ({
          [`&.Mui-checked, &${selectorOf('MuiCheckbox', 'indeterminate')}`]: { color: color.main },
          '&.Mui-disabled': { color: tokensOf(theme).palette.action.disabled },
        })),
      },
    },
    // The empty style names the part in its generated class during development.
    input: { class: false, style: {} },
  },
});

export type CheckboxClassKey = ClassKeyOf<typeof checkboxRecipe>;
export interface CheckboxClasses extends Record<CheckboxClassKey, string> {}
export const checkboxClasses: CheckboxClasses = classesOf(checkboxRecipe);
export const getCheckboxUtilityClass = utilityClassOf(checkboxRecipe);
