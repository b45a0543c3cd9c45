'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { textFieldRecipe } from './TextField.recipe';
import type { TextFieldProps, TextFieldVariants } from './TextField.types';
import { useTextField } from './useTextField';

type TextFieldComponent = <Variant extends TextFieldVariants>(
  props: {
    /** The kind of field. The default is `outlined`. */
    variant?: Variant | undefined;
  } & Omit<TextFieldProps, 'variant'>,
) => JSX.Element;

/** A whole field: a label, an input and helper text. */
export const TextField: TextFieldComponent = defineComponent(
  textFieldRecipe,
  (props, render) => useTextField(props, render),
  {
    deprecated: {
      FormHelperTextProps: 'slotProps.formHelperText',
      InputLabelProps: 'slotProps.inputLabel',
      InputProps: 'slotProps.input',
      inputProps: 'slotProps.htmlInput',
      SelectProps: 'slotProps.select',
    },
  },
);
