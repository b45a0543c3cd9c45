import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { FormHelperTextOwnerState } from './FormHelperText';

export const formHelperTextRecipe = defineRecipe<FormHelperTextOwnerState>()('MuiFormHelperText', {
  props: {
    disabled: undefined,
    error: undefined,
    filled: undefined,
    focused: undefined,
    margin: undefined,
    required: undefined,
    size: undefined,
    variant: undefined,
  },
  values: { size: ['small', 'medium'] },
  slots: {
    root: {
      tag: 'p',
      classes: ['disabled', 'error', 'size{Size}', 'contained', 'focused', 'filled', 'required'],
      style: (theme) => {
        const { error, text } = tokensOf(theme).palette;
        return {
          color: text.secondary,
          ...theme.typography.caption,
          textAlign: 'start',
          margin: '3px 0 0',
          '&.Mui-disabled': { color: text.disabled },
          '&.Mui-error': { color: error.main },
        };
      },
      variants: { size: { small: { marginTop: 4 } }, contained: { true: { marginLeft: 14, marginRight: 14 } } },
    },
  },
});

export type FormHelperTextClassKey = ClassKeyOf<typeof formHelperTextRecipe>;
export interface FormHelperTextClasses extends Record<FormHelperTextClassKey, string> {}
export const formHelperTextClasses: FormHelperTextClasses = classesOf(formHelperTextRecipe);
export const getFormHelperTextUtilityClasses = utilityClassOf(formHelperTextRecipe);
