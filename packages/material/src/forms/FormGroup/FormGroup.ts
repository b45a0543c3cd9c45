'use client';
import type { JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { ElementProps, StyleProps } from '../../engine/props.types';
import { useInheritedState } from '../FormControl/useFormControl';
import { formGroupRecipe, type FormGroupClasses } from './FormGroup.recipe';

export interface FormGroupProps extends ElementProps<'div'>, StyleProps<FormGroupClasses> {
  /** Lays the controls out side by side. */
  row?: boolean | undefined;
}

export interface FormGroupOwnerState extends Pick<FormGroupProps, 'row'> {
  error?: boolean | undefined;
}

/** A column or row of checkboxes or switches. */
export const FormGroup: (props: FormGroupProps) => JSX.Element = defineComponent(formGroupRecipe, (props, render) => {
  useInheritedState(props, render, ['error']);
  return render.root();
});
