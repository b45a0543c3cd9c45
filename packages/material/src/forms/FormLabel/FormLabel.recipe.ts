import { classesOf, defineRecipe, paletteColor, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { CSSObject } from '@lamella/system';
import type { Theme } from '../../theme/theme.types';
import type { FormLabelOwnerState } from './FormLabel.types';

export function formLabelStyle(theme: Theme, { color = 'primary' }: Pick<FormLabelOwnerState, 'color'>): CSSObject {
  const { error, text } = tokensOf(theme).palette;
  return {
    color: text.secondary,
    ...theme.typography.body1,
    lineHeight: '1.4375em',
    padding: 0,
    position: 'relative',
    '&.Mui-focused': { color: paletteColor(theme, color)?.main },
    '&.Mui-disabled': { color: text.disabled },
    '&.Mui-error': { color: error.main },
  };
}

export const formLabelRecipe = defineRecipe<FormLabelOwnerState>()('MuiFormLabel', {
  props: {
    color: undefined,
    disabled: undefined,
    error: undefined,
    filled: undefined,
    focused: undefined,
    required: undefined,
  },
  values: { color: ['secondary'] },
  slots: {
    root: {
      tag: 'label',
      classes: ['color{Color}', 'disabled', 'error', 'filled', 'focused', 'required'],
      style: formLabelStyle,
    },
    asterisk: {
      tag: 'span',
      classes: ['error'],
      style: (theme) => ({ '&.Mui-error': { color: tokensOf(theme).palette.error.main } }),
    },
  },
});

export type FormLabelClassKey = ClassKeyOf<typeof formLabelRecipe>;
export interface FormLabelClasses extends Record<FormLabelClassKey, string> {}
export const formLabelClasses: FormLabelClasses = classesOf(formLabelRecipe);
export const getFormLabelUtilityClasses = utilityClassOf(formLabelRecipe);
