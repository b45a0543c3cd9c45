'use client';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableStringUnion, PaletteColorName, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { ButtonBaseOwnerState, ExtendButtonBase, ExtendButtonBaseTypeMap } from '../ButtonBase/ButtonBase.types';
import { useButtonBase } from '../ButtonBase/useButtonBase';
import { fabRecipe, type FabClasses } from './Fab.recipe';

export interface FabPropsColorOverrides {}
export interface FabPropsSizeOverrides {}
export interface FabPropsVariantOverrides {}

export interface FabOwnProps extends StyleProps<FabClasses> {
  /** The icon, and the label of an extended button. */
  children?: ReactNode;
  /** A palette colour, `default` for grey, or `inherit` for grey with the colour of the text around. */
  color?: OverridableStringUnion<PaletteColorName | 'default' | 'inherit', FabPropsColorOverrides> | undefined;
  /** Stops the button from acting, and takes it out of the tab order. */
  disabled?: boolean | undefined;
  /** Turns off the pulsing ripple that shows keyboard focus. */
  disableFocusRipple?: boolean | undefined;
  /** Turns off every ripple. */
  disableRipple?: boolean | undefined;
  /** Makes the button a link to this address. */
  href?: string | undefined;
  /** The height. The default is `large`. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', FabPropsSizeOverrides> | undefined;
  /** A circle, or a pill with room for a label. */
  variant?: OverridableStringUnion<'circular' | 'extended', FabPropsVariantOverrides> | undefined;
}

export interface FabOwnerState extends ButtonBaseOwnerState, Omit<FabOwnProps, 'classes'> {}

export type FabTypeMap<AdditionalProps = unknown, Root extends ElementType = 'button'> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & FabOwnProps;
  defaultComponent: Root;
}>;

export type FabProps<Root extends ElementType = 'button', AdditionalProps = unknown> = PolymorphicProps<
  FabTypeMap<AdditionalProps, Root>,
  Root
>;

/** A floating button for the main action of a screen. */
export const Fab: ExtendButtonBase<FabTypeMap> = defineComponent(fabRecipe, (props, render) => {
  render.setState({ focusRipple: props.focusRipple ?? !props.disableFocusRipple });
  const { getRootProps, ripple } = useButtonBase(props, render);
  return render.root(getRootProps, props.children, ripple);
});
