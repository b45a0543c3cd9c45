import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { FormGroupOwnerState } from './FormGroup';

export const formGroupRecipe = defineRecipe<FormGroupOwnerState>()('MuiFormGroup', {
  props: { error: undefined, row: false },
  slots: {
    root: {
      classes: ['row', 'error'],
      style: { display: 'flex', flexDirection: 'column', flexWrap: 'wrap' },
      variants: { row: { true: { flexDirection: 'row' } } },
    },
  },
});

export type FormGroupClassKey = ClassKeyOf<typeof formGroupRecipe>;
export interface FormGroupClasses extends Record<FormGroupClassKey, string> {}
export const formGroupClasses: FormGroupClasses = classesOf(formGroupRecipe);
export const getFormGroupUtilityClass = utilityClassOf(formGroupRecipe);
