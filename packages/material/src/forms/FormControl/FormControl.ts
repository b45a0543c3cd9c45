'use client';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { formControlRecipe } from './FormControl.recipe';
import type { FormControlTypeMap } from './FormControl.types';
import { fieldAmong, useFormControlProvider } from './useFormControlProvider';

/** Shares one field's state, such as focused, filled or in error, with its label and helper text. */
export const FormControl: OverridableComponent<FormControlTypeMap> = defineComponent(
  formControlRecipe,
  (props, render) => useFormControlProvider(props, render.root(), () => fieldAmong(props.children)),
);
