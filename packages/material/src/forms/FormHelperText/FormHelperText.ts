'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  OverridableComponent,
  OverridableStringUnion,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import { blankLine } from '../blankLine';
import { useInheritedState } from '../FormControl/useFormControl';
import { formHelperTextRecipe, type FormHelperTextClasses } from './FormHelperText.recipe';

export interface FormHelperTextPropsVariantOverrides {}

export interface FormHelperTextOwnProps extends StyleProps<FormHelperTextClasses> {
  /** The text. A single space keeps the line's height, so that a later message moves nothing. */
  children?: ReactNode;
  /** Greys the text. The default is the FormControl's. */
  disabled?: boolean | undefined;
  /** Shows the text in the error colour. The default is the FormControl's. */
  error?: boolean | undefined;
  /** Whether the field has a value. The default is the FormControl's. */
  filled?: boolean | undefined;
  /** Whether the field has focus. The default is the FormControl's. */
  focused?: boolean | undefined;
  /** For theme variants to match on. It has no style of its own. */
  margin?: 'dense' | undefined;
  /** Whether the field is required. The default is the FormControl's. */
  required?: boolean | undefined;
  /** The kind of field that the text lines up with. The default is the FormControl's. */
  variant?: OverridableStringUnion<'standard' | 'outlined' | 'filled', FormHelperTextPropsVariantOverrides> | undefined;
}

export interface FormHelperTextOwnerState extends Omit<FormHelperTextOwnProps, 'classes'> {
  contained?: boolean;
  size?: string | undefined;
}

export interface FormHelperTextTypeMap<AdditionalProps = unknown, Root extends ElementType = 'p'> {
  props: AdditionalProps & FormHelperTextOwnProps;
  defaultComponent: Root;
}

export type FormHelperTextProps<Root extends ElementType = 'p', AdditionalProps = unknown> = PolymorphicProps<
  FormHelperTextTypeMap<AdditionalProps, Root>,
  Root
>;

const INHERITED = ['disabled', 'error', 'filled', 'focused', 'required', 'size', 'variant'] as const;

/** A hint or an error message under a field. */
export const FormHelperText: OverridableComponent<FormHelperTextTypeMap> = defineComponent(
  formHelperTextRecipe,
  (props, render) => {
    useInheritedState(props, render, INHERITED);
    render.setState({ contained: props.variant === 'filled' || props.variant === 'outlined' });
    return render.root(null, props.children === ' ' ? blankLine : props.children);
  },
);
