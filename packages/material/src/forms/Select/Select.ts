'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { FilledInput } from '../FilledInput/FilledInput';
import { useFormControl } from '../FormControl/useFormControl';
import { Input } from '../Input/Input';
import { NativeSelectInput } from '../NativeSelect/NativeSelectInput';
import { fieldPropsOf, hasEndAdornment, renderField } from '../NativeSelect/renderField';
import { OutlinedInput } from '../OutlinedInput/OutlinedInput';
import { selectRecipe } from './Select.recipe';
import type { SelectProps } from './Select.types';
import { SelectInput } from './SelectInput';

const INPUTS = { filled: FilledInput, outlined: OutlinedInput, standard: Input };

// prettier-ignore
const FOR_THE_LIST = [
  'autoWidth', 'defaultOpen', 'displayEmpty', 'labelId', 'MenuProps', 'onClose', 'onOpen', 'open', 'renderValue',
] as const;

/** A field whose value is chosen from a list. */
export const Select: (<Value = unknown>(props: SelectProps<Value>) => JSX.Element) & { muiName: string } =
  defineComponent(
    selectRecipe,
    (props, render) => {
      const { children, IconComponent, id, multiple, native } = props;
      const formControl = useFormControl();
      const field = fieldPropsOf(props);
      const given = { ...props.inputProps, ...field.inputProps };
      const classes = given.classes ? { ...props.classes, ...given.classes } : props.classes;
      const variant = props.variant ?? formControl?.variant ?? 'outlined';
      const error = props.error ?? field.error ?? formControl?.error;
      const adornedEnd = hasEndAdornment(props);
      const disabled = given.disabled ?? props.disabled ?? field.disabled ?? formControl?.disabled;
      render.setState({ adornedEnd, classes, disabled, error, variant });

      const inputProps: Record<string, unknown> = { children, IconComponent, multiple, type: undefined };
      if (native) {
        Object.assign(inputProps, { adornedEnd, error, variant }, id && { id }, given, { classes });
      } else {
        for (const name of FOR_THE_LIST) inputProps[name] = props[name];
        Object.assign(inputProps, { SelectDisplayProps: { id, ...props.SelectDisplayProps } }, given, {
          // The input puts these styles after its own.
          className: render.classOf('select', given.className),
          parts: render,
        });
      }

      const own: Record<string, unknown> = { inputComponent: native ? NativeSelectInput : SelectInput, inputProps };
      if (variant === 'outlined' && !props.input) own.label = props.label;
      if (variant === 'outlined' && (props.displayEmpty || (native && multiple))) own.notched = true;
      return renderField(props, render, INPUTS[variant] ?? OutlinedInput, own);
    },
    { muiName: 'Select' },
  );
