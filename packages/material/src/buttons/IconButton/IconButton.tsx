'use client';
import { useDefaultProps } from '@lamella/system/DefaultPropsProvider';
import type { ElementType, ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableStringUnion, PaletteColorName, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { ButtonBaseOwnerState, ExtendButtonBase, ExtendButtonBaseTypeMap } from '../ButtonBase/ButtonBase.types';
import { useButtonBase } from '../ButtonBase/useButtonBase';
import { useLoading } from '../useLoading';
import { iconButtonRecipe, type IconButtonClasses } from './IconButton.recipe';

export interface IconButtonPropsColorOverrides {}
export interface IconButtonPropsSizeOverrides {}

export interface IconButtonOwnProps extends StyleProps<IconButtonClasses> {
  /** The icon. */
  children?: ReactNode;
  /** A palette colour, `default` for grey, or `inherit` for the colour of the text around. */
  color?: OverridableStringUnion<PaletteColorName | 'default' | 'inherit', IconButtonPropsColorOverrides> | undefined;
  /** Stops the button from acting, and takes it out of the tab order. */
  disabled?: boolean | undefined;
  /** Turns off the pulsing ripple that shows keyboard focus. */
  disableFocusRipple?: boolean | undefined;
  /** Pulls the button out over its padding on one side, so that the icon lines up with the content there. */
  edge?: 'start' | 'end' | false | undefined;
  /** Disables the button and shows an indicator. Pass `false`, not undefined, while it can become true. */
  loading?: boolean | null | undefined;
  /** What shows while loading, in place of a spinner. */
  loadingIndicator?: ReactNode;
  /** The padding and font size. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', IconButtonPropsSizeOverrides> | undefined;
}

export interface IconButtonOwnerState extends ButtonBaseOwnerState, Omit<IconButtonOwnProps, 'classes'> {
  disableHover?: boolean | undefined;
  id?: string | undefined;
}

export type IconButtonTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'button',
> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & IconButtonOwnProps;
  defaultComponent: Root;
}>;

export type IconButtonProps<Root extends ElementType = 'button', AdditionalProps = unknown> = PolymorphicProps<
  IconButtonTypeMap<AdditionalProps, Root>,
  Root
>;

const BUTTON_BASE = { name: 'MuiButtonBase', props: {} as ButtonBaseOwnerState };

/** A round button that shows only an icon. Name it with `aria-label`. */
export const IconButton: ExtendButtonBase<IconButtonTypeMap> = defineComponent(iconButtonRecipe, (props, render) => {
  const inherited = useDefaultProps(BUTTON_BASE);
  render.setState({
    disableHover: props.disableRipple,
    disableRipple: props.disableRipple ?? inherited.disableRipple,
    focusRipple: props.focusRipple ?? !props.disableFocusRipple,
  });
  const indicator = useLoading(props, render, { keepIndicator: true });
  const { getRootProps, ripple } = useButtonBase(props, render);
  return render.root(getRootProps, indicator, props.children, ripple);
});
