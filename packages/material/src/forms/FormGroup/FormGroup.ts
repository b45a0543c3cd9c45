'use client';
import type { ComponentPropsWithRef, JSX } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { StyleProps } from '../../engine/props.types';
import { useInheritedState } from '../FormControl/useFormControl';
import { formGroupRecipe, type FormGroupClasses } from './FormGroup.recipe';

export interface FormGroupProps extends ComponentPropsWithRef<'div'>, StyleProps<FormGroupClasses> {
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
