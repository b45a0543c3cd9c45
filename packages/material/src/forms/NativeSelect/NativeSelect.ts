'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { useFormControl } from '../FormControl/useFormControl';
import { Input } from '../Input/Input';
import { nativeSelectRecipe } from './NativeSelect.recipe';
import type { NativeSelectProps } from './NativeSelect.types';
import { NativeSelectInput } from './NativeSelectInput';
import { fieldPropsOf, hasEndAdornment, renderField } from './renderField';

/** The browser's own `select`, in a Material field. It bundles no menu. */
export const NativeSelect: ((props: NativeSelectProps) => JSX.Element) & { muiName: string } = defineComponent(
  nativeSelectRecipe,
  (props, render) => {
    const { children, classes, IconComponent } = props;
    const formControl = useFormControl();
    const inputProps = {
      adornedEnd: hasEndAdornment(props),
      children,
      classes,
      IconComponent,
      type: undefined,
      variant: props.variant ?? formControl?.variant,
      ...props.inputProps,
      ...fieldPropsOf(props).inputProps,
    };
    return renderField(props, render, Input, { inputComponent: NativeSelectInput, inputProps });
  },
  { muiName: 'Select' },
);
