'use client';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { useInheritedState } from '../FormControl/useFormControl';
import { formLabelRecipe } from './FormLabel.recipe';
import type { FormLabelTypeMap } from './FormLabel.types';
import { LABEL_STATE, renderFormLabel } from './renderFormLabel';

/** The name of a field or a group of fields, coloured by its state. */
export const FormLabel: OverridableComponent<FormLabelTypeMap> = defineComponent(formLabelRecipe, (props, render) => {
  useInheritedState(props, render, LABEL_STATE);
  return renderFormLabel(props, render);
});
