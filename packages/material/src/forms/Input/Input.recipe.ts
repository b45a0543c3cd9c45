import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import {
  INPUT_OVERRIDES,
  inputBaseClasses,
  inputBaseRecipe,
  ROOT_OVERRIDES,
  type InputBaseClassKey,
} from '../InputBase/InputBase.recipe';
import type { InputBaseOwnerState } from '../InputBase/InputBase.types';
import { underline } from '../InputBase/variantStyles';

export const inputRecipe = defineRecipe<InputBaseOwnerState>()('MuiInput', {
  extends: inputBaseRecipe,
  slots: {
    root: {
      classes: [{ underline: (state) => !state.disableUnderline }],
      overrides: [...ROOT_OVERRIDES, { underline: (state) => !state.disableUnderline }],
      variants: {
        // In server markup a `style` element may stand between the two.
        formControl: { true: { 'label + &, label + style + &': { marginTop: 16 } } },
        disableUnderline: { false: underline(2) },
      },
    },
    input: { overrides: INPUT_OVERRIDES },
  },
});

export type InputClassKey = ClassKeyOf<typeof inputRecipe> | InputBaseClassKey;
export interface InputClasses extends Record<InputClassKey, string> {}
export const inputClasses: InputClasses = { ...inputBaseClasses, ...classesOf(inputRecipe) };
export const getInputUtilityClass = utilityClassOf(inputRecipe);
