import type { ElementType, ReactNode } from 'react';
import type {
  DistributiveOmit,
  OverridableStringUnion,
  OverridableTypeMap,
  PaletteColorName,
  PolymorphicProps,
  StyleProps,
  WithDefaults,
} from '../../engine/props.types';
import type { ButtonBaseOwnerState, ExtendButtonBase, ExtendButtonBaseTypeMap } from '../ButtonBase/ButtonBase.types';
import type { ButtonClasses } from './Button.recipe';

export interface ButtonPropsColorOverrides {}
export interface ButtonPropsSizeOverrides {}
export interface ButtonPropsVariantOverrides {}

export interface ButtonOwnProps extends StyleProps<ButtonClasses> {
  /** The label. */
  children?: ReactNode;
  /** A palette colour, or `inherit` for the colour of the text around. */
  color?: OverridableStringUnion<PaletteColorName | 'inherit', ButtonPropsColorOverrides> | undefined;
  /** Stops the button from acting, and takes it out of the tab order. */
  disabled?: boolean | undefined;
  /** Removes the shadow of a contained button. */
  disableElevation?: boolean | undefined;
  /** Turns off the pulsing ripple that shows keyboard focus. */
  disableFocusRipple?: boolean | undefined;
  /** An icon after the label. */
  endIcon?: ReactNode;
  /** Fills the width of the container. */
  fullWidth?: boolean | undefined;
  /** Makes the button a link to this address. */
  href?: string | undefined;
  /** Disables the button and shows an indicator. Pass `false`, not undefined, while it can become true. */
  loading?: boolean | null | undefined;
  /** What shows while loading, in place of a spinner. */
  loadingIndicator?: ReactNode;
  /** Where the indicator shows: over the label, or in place of an icon. */
  loadingPosition?: 'start' | 'end' | 'center' | undefined;
  /** The padding and font size. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', ButtonPropsSizeOverrides> | undefined;
  /** An icon before the label. */
  startIcon?: ReactNode;
  /** How much the button stands out. */
  variant?: OverridableStringUnion<'text' | 'outlined' | 'contained', ButtonPropsVariantOverrides> | undefined;
}

export interface ButtonOwnerState
  extends
    ButtonBaseOwnerState,
    WithDefaults<Omit<ButtonOwnProps, 'classes'>, 'color' | 'loadingPosition' | 'size' | 'variant'> {
  id?: string | undefined;
}

export type ButtonTypeMap<AdditionalProps = unknown, Root extends ElementType = 'button'> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & ButtonOwnProps;
  defaultComponent: Root;
}>;

/** Adds Button's props to a component's own. */
export interface ExtendButtonTypeMap<Map extends OverridableTypeMap> {
  props: Map['props'] &
    ('classes' extends keyof Map['props']
      ? DistributiveOmit<ButtonTypeMap['props'], 'classes'>
      : ButtonTypeMap['props']);
  defaultComponent: Map['defaultComponent'];
}

export type ExtendButton<Map extends OverridableTypeMap> = ExtendButtonBase<Map>;

export type ButtonProps<Root extends ElementType = 'button', AdditionalProps = unknown> = PolymorphicProps<
  ButtonTypeMap<AdditionalProps, Root>,
  Root
>;
