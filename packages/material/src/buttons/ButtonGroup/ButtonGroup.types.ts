import type { ElementType, ReactNode } from 'react';
import type {
  OverridableStringUnion,
  PaletteColorName,
  PolymorphicProps,
  StyleProps,
  WithDefaults,
} from '../../engine/props.types';
import type { ButtonGroupClasses } from './ButtonGroup.recipe';

export interface ButtonGroupPropsColorOverrides {}
export interface ButtonGroupPropsSizeOverrides {}
export interface ButtonGroupPropsVariantOverrides {}

export interface ButtonGroupOwnProps extends StyleProps<ButtonGroupClasses> {
  /** The buttons, one for each element. Fragments may hold several. */
  children?: ReactNode;
  /** The colour of the buttons and of the lines between them. */
  color?: OverridableStringUnion<PaletteColorName | 'inherit', ButtonGroupPropsColorOverrides> | undefined;
  /** Disables the buttons. */
  disabled?: boolean | undefined;
  /** Removes the shadow of a contained group. */
  disableElevation?: boolean | undefined;
  /** Turns off the pulsing ripple that shows keyboard focus. */
  disableFocusRipple?: boolean | undefined;
  /** Turns off every ripple. */
  disableRipple?: boolean | undefined;
  /** Shares the width of the container among the buttons. */
  fullWidth?: boolean | undefined;
  /** Whether the buttons form a row or a column. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** The size of the buttons. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', ButtonGroupPropsSizeOverrides> | undefined;
  /** The variant of the buttons. The default is `outlined`. */
  variant?: OverridableStringUnion<'text' | 'outlined' | 'contained', ButtonGroupPropsVariantOverrides> | undefined;
}

export type ButtonGroupOwnerState = WithDefaults<Omit<ButtonGroupOwnProps, 'classes'>, 'color'>;

export interface ButtonGroupTypeMap<AdditionalProps = unknown, Root extends ElementType = 'div'> {
  props: AdditionalProps & ButtonGroupOwnProps;
  defaultComponent: Root;
}

export type ButtonGroupProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ButtonGroupTypeMap<AdditionalProps, Root>,
  Root
>;
