'use client';
import type { ElementType, JSX, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { SlotProps, StyleProps } from '../../engine/props.types';
import { blankLine } from '../blankLine';
import { REQUIRED_MARK } from '../FormLabel/renderFormLabel';
import type { InputBaseProps } from '../InputBase/InputBase.types';
import { INPUT_OPTIONS, useInputBase } from '../InputBase/useInputBase';
import { outlinedInputRecipe, type OutlinedInputClasses } from './OutlinedInput.recipe';

export interface OutlinedInputProps extends Omit<InputBaseProps, 'classes'>, StyleProps<OutlinedInputClasses> {
  /** The label's text, for the width of the gap in the outline. InputLabel is what shows it. */
  label?: ReactNode;
  /** Overrides whether the outline has a gap for the label. */
  notched?: boolean | undefined;
  /** Props for the component's parts. */
  slotProps?:
    | (InputBaseProps['slotProps'] & {
        notchedOutline?: SlotProps<'fieldset', object, OutlinedInputOwnerState> | undefined;
      })
    | undefined;
  /** Components that replace the component's parts. */
  slots?:
    | (InputBaseProps['slots'] & {
        /** The border, with a gap for the label. */
        notchedOutline?: ElementType | undefined;
      })
    | undefined;
}

export interface OutlinedInputOwnerState extends Omit<OutlinedInputProps, 'slots' | 'slotProps'> {}

/** A text input in an outline, which opens to make room for the label. */
export const OutlinedInput: ((props: OutlinedInputProps) => JSX.Element) & { muiName: string } = defineComponent(
  outlinedInputRecipe,
  (props, render) =>
    useInputBase(props, render, () => {
      const { formControl, label } = props;
      const withLabel = label !== undefined && label !== null && label !== '';
      const notched = props.notched ?? Boolean(props.startAdornment || formControl?.filled || props.focused);
      render.setState({ notched, withLabel });

      const text =
        withLabel && formControl?.required ? (
          <>
            {label}
            {REQUIRED_MARK}
          </>
        ) : (
          label
        );
      if ((props.slots as OutlinedInputProps['slots'])?.notchedOutline)
        return render.notchedOutline({ label: text, notched });
      return render.notchedOutline(
        { 'aria-hidden': true },
        render.legend(null, withLabel ? <span>{text}</span> : blankLine),
      );
    }),
  INPUT_OPTIONS,
);
