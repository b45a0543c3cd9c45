import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { FormControlLabelOwnerState } from './FormControlLabel.types';

export const formControlLabelRecipe = defineRecipe<FormControlLabelOwnerState>()('MuiFormControlLabel', {
  props: {
    checked: undefined,
    control: undefined,
    disabled: undefined,
    disableTypography: undefined,
    error: undefined,
    inputRef: undefined,
    label: undefined,
    labelPlacement: 'end',
    name: undefined,
    onChange: undefined,
    required: undefined,
    value: undefined,
  },
  values: { labelPlacement: ['end', 'start', 'top', 'bottom'] },
  slots: {
    root: {
      tag: 'label',
      classes: ['disabled', 'labelPlacement{LabelPlacement}', 'error', 'required'],
      descendants: { label: [] },
      style: (theme) => ({
        display: 'inline-flex',
        alignItems: 'center',
        verticalAlign: 'middle',
        cursor: 'pointer',
        WebkitTapHighlightColor: 'transparent',
        '&.Mui-disabled': { cursor: 'default' },
        [`& ${selectorOf('MuiFormControlLabel', 'label')}.Mui-disabled`]: {
          color: tokensOf(theme).palette.text.disabled,
        },
      }),
      variants: {
        // The negative margin takes back the padding around a checkbox, so that its box lines up with the text above.
        labelPlacement: {
          end: { marginInlineStart: -11, marginInlineEnd: 16 },
          start: { flexDirection: 'row-reverse', marginInlineStart: 16, marginInlineEnd: -11 },
          top: { flexDirection: 'column-reverse', marginLeft: 16, marginRight: 16 },
          bottom: { flexDirection: 'column', marginLeft: 16, marginRight: 16 },
        },
      },
    },
    typography: { class: 'label', classes: ['disabled'], overrides: [] },
    asterisk: {
      tag: 'span',
      classes: ['error'],
      style: (theme) => ({ '&.Mui-error': { color: tokensOf(theme).palette.error.main } }),
    },
  },
});

export type FormControlLabelClassKey = ClassKeyOf<typeof formControlLabelRecipe>;
export interface FormControlLabelClasses extends Record<FormControlLabelClassKey, string> {}
export const formControlLabelClasses: FormControlLabelClasses = classesOf(formControlLabelRecipe);
export const getFormControlLabelUtilityClasses = utilityClassOf(formControlLabelRecipe);
