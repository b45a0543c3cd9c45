'use client';
import type { JSX } from 'react';
import { defineComponent, type Render } from '../../engine/defineComponent';
import { Select } from '../Select/Select';
import { textFieldRecipe } from './TextField.recipe';
import type { TextFieldProps, TextFieldState, TextFieldVariants } from './TextField.types';
import { useTextField, type TextFieldExtension } from './useTextField';

type TextFieldComponent = <Variant extends TextFieldVariants>(
  props: {
    /** The kind of field. The default is `outlined`. */
    variant?: Variant | undefined;
  } & Omit<TextFieldProps, 'variant'>,
) => JSX.Element;

/** Puts a Select around the input, and moves the id from the one to the other. */
function asSelect({ children, value }: TextFieldState, render: Render<TextFieldState, 'select'>): TextFieldExtension {
  return {
    inputProps: { id: undefined },
    wrapInput: (input, ids) =>
      render.select(
        { as: Select, 'aria-describedby': ids.helperText, id: ids.input, input, labelId: ids.label, value },
        children,
      ),
  };
}

/** A whole field: a label, an input and helper text. */
export const TextField: TextFieldComponent = defineComponent(
  textFieldRecipe,
  (props, render) => useTextField(props, render, props.select ? asSelect(props, render) : undefined),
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
