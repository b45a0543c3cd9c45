import type { FormControlContextValue } from '@lamella/base/formControl';
import type { ElementType, ReactNode } from 'react';
import type { OverridableStringUnion, PaletteColorName, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { FormControlClasses } from './FormControl.recipe';

export interface FormControlPropsColorOverrides {}
export interface FormControlPropsSizeOverrides {}

export interface FormControlOwnProps extends StyleProps<FormControlClasses> {
  /** One field, with its label and helper text. */
  children?: ReactNode;
  /** The palette colour of the label and the field while focused. */
  color?: OverridableStringUnion<PaletteColorName, FormControlPropsColorOverrides> | undefined;
  /** Disables the field, and greys its label and helper text. */
  disabled?: boolean | undefined;
  /** Marks the field as invalid. */
  error?: boolean | undefined;
  /** Overrides whether the field looks focused. */
  focused?: boolean | undefined;
  /** Fills the width of the container. */
  fullWidth?: boolean | undefined;
  /** Leaves no room for a label in a filled field. Name the input with `aria-label` instead. */
  hiddenLabel?: boolean | undefined;
  /** The space above and below. */
  margin?: 'dense' | 'normal' | 'none' | undefined;
  /** Marks the field as required, and its label with an asterisk. */
  required?: boolean | undefined;
  /** The height of the field. */
  size?: OverridableStringUnion<'small' | 'medium', FormControlPropsSizeOverrides> | undefined;
  /** The kind of field that the label and helper text line up with. */
  variant?: 'standard' | 'outlined' | 'filled' | undefined;
}

export type FormControlOwnerState = Omit<FormControlOwnProps, 'classes'>;

export interface FormControlTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & FormControlOwnProps;
  defaultComponent: Root;
}

export type FormControlProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  FormControlTypeMap<AdditionalProps, Root>,
  Root
>;

/** What `useFormControl` returns. */
export interface FormControlState
  extends
    FormControlContextValue,
    Pick<FormControlOwnProps, 'color' | 'fullWidth' | 'hiddenLabel' | 'margin' | 'size' | 'variant'> {}
