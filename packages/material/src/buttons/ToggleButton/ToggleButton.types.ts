/* eslint-disable @typescript-eslint/no-explicit-any -- apps type a handler's value as they please */
import type { ElementType, MouseEvent, ReactNode } from 'react';
import type { OverridableStringUnion, PaletteColorName, PolymorphicProps, StyleProps } from '../../engine/props.types';
import type { ExtendButtonBaseTypeMap } from '../ButtonBase/ButtonBase.types';
import type { ToggleButtonClasses } from './ToggleButton.recipe';

export interface ToggleButtonPropsColorOverrides {}
export interface ToggleButtonPropsSizeOverrides {}

export interface ToggleButtonOwnProps extends StyleProps<ToggleButtonClasses> {
  /** The label or icon. */
  children?: ReactNode;
  /** The palette colour while it is selected, or `standard` for that of text. */
  color?: OverridableStringUnion<PaletteColorName | 'standard', ToggleButtonPropsColorOverrides> | undefined;
  /** Stops the button from acting, and takes it out of the tab order. */
  disabled?: boolean | undefined;
  /** Turns off the pulsing ripple that shows keyboard focus. */
  disableFocusRipple?: boolean | undefined;
  /** Fills the width of the container. */
  fullWidth?: boolean | undefined;
  /** Called on a click, with the button's value. It takes the place of the group's. */
  onChange?: ((event: MouseEvent<HTMLElement>, value: any) => void) | undefined;
  /** Called on a click, before `onChange`, which `event.preventDefault()` skips. */
  onClick?: ((event: MouseEvent<HTMLElement>, value: any) => void) | undefined;
  /** Whether it is pressed. In a group, the default follows the group's value. */
  selected?: boolean | undefined;
  /** The padding and font size. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', ToggleButtonPropsSizeOverrides> | undefined;
  /** What it stands for in its group. */
  value: NonNullable<unknown>;
}

export type ToggleButtonTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'button',
> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & ToggleButtonOwnProps;
  defaultComponent: Root;
}>;

export type ToggleButtonProps<Root extends ElementType = 'button', AdditionalProps = unknown> = PolymorphicProps<
  ToggleButtonTypeMap<AdditionalProps, Root>,
  Root
>;
