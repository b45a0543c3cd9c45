import type { ElementType, LabelHTMLAttributes, ReactNode } from 'react';
import type {
  OverridableStringUnion,
  OverridableTypeMap,
  PaletteColorName,
  PolymorphicProps,
  StyleProps,
} from '../../engine/props.types';
import type { FormLabelClasses } from './FormLabel.recipe';

export interface FormLabelPropsColorOverrides {}

export type FormLabelBaseProps = LabelHTMLAttributes<HTMLLabelElement>;

export interface FormLabelOwnProps extends StyleProps<FormLabelClasses> {
  /** The text. */
  children?: ReactNode;
  /** The palette colour while focused. The default is the FormControl's. */
  color?: OverridableStringUnion<PaletteColorName, FormLabelPropsColorOverrides> | undefined;
  /** Greys the label. The default is the FormControl's. */
  disabled?: boolean | undefined;
  /** Shows the label in the error colour. The default is the FormControl's. */
  error?: boolean | undefined;
  /** Whether the field has a value. The default is the FormControl's. */
  filled?: boolean | undefined;
  /** Whether the field has focus. The default is the FormControl's. */
  focused?: boolean | undefined;
  /** Adds an asterisk. The default is the FormControl's. */
  required?: boolean | undefined;
}

export type FormLabelOwnerState = Omit<FormLabelOwnProps, 'classes'>;

export interface FormLabelTypeMap<AdditionalProps = unknown, Root extends ElementType = 'label'> {
  props: AdditionalProps & FormLabelBaseProps & FormLabelOwnProps;
  defaultComponent: Root;
}

/** Adds FormLabel's `color` and `filled` to a component's own props. */
export interface ExtendFormLabelTypeMap<Map extends OverridableTypeMap> {
  props: Map['props'] & Pick<FormLabelOwnProps, 'color' | 'filled'>;
  defaultComponent: Map['defaultComponent'];
}

export type FormLabelProps<Root extends ElementType = 'label', AdditionalProps = unknown> = PolymorphicProps<
  FormLabelTypeMap<AdditionalProps, Root>,
  Root
>;
