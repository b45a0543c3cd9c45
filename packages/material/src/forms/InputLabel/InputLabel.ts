'use client';
import type { ElementType } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import type { FormControlState } from '../FormControl/FormControl.types';
import { useInheritedState } from '../FormControl/useFormControl';
import type { ExtendFormLabelTypeMap, FormLabelOwnProps } from '../FormLabel/FormLabel.types';
import { LABEL_STATE, renderFormLabel } from '../FormLabel/renderFormLabel';
import { inputLabelRecipe, type InputLabelClasses } from './InputLabel.recipe';

export interface InputLabelPropsSizeOverrides {}

export interface InputLabelOwnProps extends Omit<FormLabelOwnProps, 'classes'>, StyleProps<InputLabelClasses> {
  /** Moves the label at once, with no transition. */
  disableAnimation?: boolean | undefined;
  /** For theme variants to match on. It has no style of its own. */
  margin?: 'dense' | undefined;
  /** Overrides whether the label is small and above the text. */
  shrink?: boolean | undefined;
  /** The height of the field. The default is the FormControl's. */
  size?: OverridableStringUnion<'small' | 'medium', InputLabelPropsSizeOverrides> | undefined;
  /** The kind of field. The default is the FormControl's. */
  variant?: 'standard' | 'outlined' | 'filled' | undefined;
}

export interface InputLabelOwnerState extends Omit<InputLabelOwnProps, 'classes'> {
  formControl?: FormControlState | undefined;
  inFormControl?: boolean;
}

export type InputLabelTypeMap<AdditionalProps = unknown, Root extends ElementType = 'label'> = ExtendFormLabelTypeMap<{
  props: AdditionalProps & InputLabelOwnProps;
  defaultComponent: Root;
}>;

export type InputLabelProps<Root extends ElementType = 'label', AdditionalProps = unknown> = PolymorphicProps<
  InputLabelTypeMap<AdditionalProps, Root>,
  Root
>;

const INHERITED = [...LABEL_STATE, 'size', 'variant'] as const;

/** A label that rests in an empty field, and moves above the text when there is some or the field has focus. */
export const InputLabel: OverridableComponent<InputLabelTypeMap> = defineComponent(
  inputLabelRecipe,
  (props, render) => {
    const formControl = useInheritedState(props, render, INHERITED);
    const shrink =
      props.shrink ?? (formControl && (formControl.filled || formControl.focused || formControl.adornedStart));
    render.setState({ formControl, inFormControl: Boolean(formControl), shrink });
    return renderFormLabel(props, render, { 'data-shrink': shrink });
  },
);
