'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import { inputBaseRecipe } from './InputBase.recipe';
import type { InputBaseProps } from './InputBase.types';
import { INPUT_OPTIONS, useInputBase } from './useInputBase';

/** A text input with no line or box around it, from which to build a look of your own. */
export const InputBase: (props: InputBaseProps) => JSX.Element = defineComponent(
  inputBaseRecipe,
  (props, render) => useInputBase(props, render),
  INPUT_OPTIONS,
);
