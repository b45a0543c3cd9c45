'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { StyleProps } from '../../engine/props.types';
import type { InputBaseProps } from '../InputBase/InputBase.types';
import { INPUT_OPTIONS, useInputBase } from '../InputBase/useInputBase';
import { inputRecipe, type InputClasses } from './Input.recipe';

export interface InputProps extends Omit<InputBaseProps, 'classes'>, StyleProps<InputClasses> {
  /** Removes the line under the text. */
  disableUnderline?: boolean | undefined;
  /** Has no effect here. It is accepted so that one set of props suits every variant. */
  notched?: boolean | undefined;
}

/** A text input with a line under it. */
export const Input: ((props: InputProps) => JSX.Element) & { muiName: string } = defineComponent(
  inputRecipe,
  (props, render) => useInputBase(props, render),
  INPUT_OPTIONS,
);
