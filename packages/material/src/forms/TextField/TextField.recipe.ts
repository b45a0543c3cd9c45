import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { formControlRecipe } from '../FormControl/FormControl.recipe';
import type { TextFieldState } from './TextField.types';

/** A component that extends this recipe renders with `useTextField`. */
export const textFieldRecipe = defineRecipe<TextFieldState>()('MuiTextField', {
  extends: formControlRecipe,
  props: {
    autoComplete: undefined,
    autoFocus: false,
    color: 'primary',
    defaultValue: undefined,
    disabled: false,
    error: false,
    fullWidth: false,
    helperText: undefined,
    id: undefined,
    inputRef: undefined,
    label: undefined,
    maxRows: undefined,
    minRows: undefined,
    multiline: false,
    name: undefined,
    onBlur: undefined,
    onChange: undefined,
    onFocus: undefined,
    placeholder: undefined,
    required: false,
    rows: undefined,
    select: false,
    type: undefined,
    value: undefined,
    variant: 'outlined',
  },
  slots: {
    root: {},
    inputLabel: { class: false },
    input: { class: false },
    htmlInput: { class: false },
    select: { class: false },
    formHelperText: { class: false },
  },
});

export type TextFieldClassKey = ClassKeyOf<typeof textFieldRecipe>;
export interface TextFieldClasses extends Record<TextFieldClassKey, string> {}
export const textFieldClasses: TextFieldClasses = classesOf(textFieldRecipe);
export const getTextFieldUtilityClass = utilityClassOf(textFieldRecipe);
