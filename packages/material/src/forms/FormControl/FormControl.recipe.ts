import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { FormControlOwnerState } from './FormControl.types';

/** A component that extends this recipe wraps its root with `useFormControlProvider`. */
export const formControlRecipe = defineRecipe<FormControlOwnerState>()('MuiFormControl', {
  props: {
    color: 'primary',
    disabled: false,
    error: false,
    focused: undefined,
    fullWidth: false,
    hiddenLabel: false,
    margin: 'none',
    required: false,
    size: 'medium',
    variant: 'outlined',
  },
  values: { margin: ['none', 'dense', 'normal'] },
  slots: {
    root: {
      classes: [{ 'margin{Margin}': (state) => state.margin !== 'none' }, 'fullWidth'],
      overrides: [{ root: true }, 'margin{Margin}', 'fullWidth'],
      style: {
        display: 'inline-flex',
        flexDirection: 'column',
        position: 'relative',
        verticalAlign: 'top',
        // These undo a fieldset's own look.
        minWidth: 0,
        margin: 0,
        padding: 0,
        border: 0,
      },
      variants: {
        margin: { dense: { marginTop: 8, marginBottom: 4 }, normal: { marginTop: 16, marginBottom: 8 } },
        fullWidth: { true: { width: '100%' } },
      },
    },
  },
  extraClasses: ['disabled'],
});

export type FormControlClassKey = ClassKeyOf<typeof formControlRecipe>;
export interface FormControlClasses extends Record<FormControlClassKey, string> {}
export const formControlClasses: FormControlClasses = classesOf(formControlRecipe);
export const getFormControlUtilityClasses = utilityClassOf(formControlRecipe);
