'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { StyleProps } from '../../engine/props.types';
import type { InputProps } from '../Input/Input';
import type { InputBaseOwnerState } from '../InputBase/InputBase.types';
import { INPUT_OPTIONS, useInputBase } from '../InputBase/useInputBase';
import { filledInputRecipe, type FilledInputClasses } from './FilledInput.recipe';

export interface FilledInputProps extends Omit<InputProps, 'classes'>, StyleProps<FilledInputClasses> {
  /** Leaves no room for a label. Name the input with `aria-label` instead. */
  hiddenLabel?: boolean | undefined;
}

/** FilledInput's own classes follow its props alone, and not the FormControl. */
export interface FilledInputOwnerState extends InputBaseOwnerState {
  ownHiddenLabel?: boolean | undefined;
  ownSize?: string | undefined;
}

/** A text input on a tinted box, with a line under it. */
export const FilledInput: ((props: FilledInputProps) => JSX.Element) & { muiName: string } = defineComponent(
  filledInputRecipe,
  (props, render) => {
    render.setState({ ownHiddenLabel: props.hiddenLabel, ownSize: props.size });
    return useInputBase(props, render);
  },
  INPUT_OPTIONS,
);
