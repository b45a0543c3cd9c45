'use client';
import { useNumberField } from '@lamella/base/numberField';
import { cloneElement, type JSX, type ReactElement } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { InputBaseProps } from '../InputBase/InputBase.types';
import { useTextField } from '../TextField/useTextField';
import { numberFieldRecipe } from './NumberField.recipe';
import type { NumberFieldProps } from './NumberField.types';

// The hook writes the text, and the hidden input has the name.
const NOT_FOR_THE_INPUT = { defaultValue: undefined, name: undefined, value: undefined };

/** A field for a number, written and read in a locale, with buttons and keys that step it. */
export const NumberField: (props: NumberFieldProps) => JSX.Element = defineComponent(
  numberFieldRecipe,
  (props, render) => {
    const field = useNumberField(props);
    if (field.problem) render.setState({ error: true, helperText: field.problem });

    // The input's finished element is extended, so that the user's adornment and attributes stay however they came.
    function wrapInput(input: ReactElement): ReactElement {
      const { autoComplete, endAdornment, inputProps } = input.props as InputBaseProps;
      const steppers =
        !props.hideSteppers &&
        render.steppers(null, render.increase(field.getIncreaseProps), render.decrease(field.getDecreaseProps));
      return cloneElement(input as ReactElement<InputBaseProps>, {
        endAdornment: steppers ? (
          <>
            {endAdornment}
            {steppers}
          </>
        ) : (
          endAdornment
        ),
        inputProps: field.getInputProps(autoComplete ? { autoComplete, ...inputProps } : inputProps),
      });
    }

    const form = render.propsOf('htmlInput').form as string | undefined;
    return useTextField(props, render, {
      extra: props.name ? <input {...field.hiddenInputProps} form={form} /> : null,
      inputProps: { ...NOT_FOR_THE_INPUT, readOnly: props.readOnly },
      wrapInput,
    });
  },
);
