import type { UseRadioGroupOptions } from '@lamella/base/radioGroup';
import type { ReactNode } from 'react';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { FormGroupOwnerState } from '../FormGroup/FormGroup';
import { formGroupRecipe } from '../FormGroup/FormGroup.recipe';

interface State extends FormGroupOwnerState, UseRadioGroupOptions {
  children?: ReactNode;
}

export const radioGroupRecipe = defineRecipe<State>()('MuiRadioGroup', {
  extends: formGroupRecipe,
  props: { defaultValue: undefined, name: undefined, onChange: undefined, required: undefined, value: undefined },
  slots: { root: { classes: ['row', 'error'] } },
});

export type RadioGroupClassKey = ClassKeyOf<typeof radioGroupRecipe>;
export interface RadioGroupClasses extends Record<RadioGroupClassKey, string> {}
export const radioGroupClasses: RadioGroupClasses = classesOf(radioGroupRecipe);
export const getRadioGroupUtilityClass = utilityClassOf(radioGroupRecipe);
