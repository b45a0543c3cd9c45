/* eslint-disable @typescript-eslint/no-explicit-any -- the value's type depends on the buttons and on `exclusive` */
import type { MouseEvent } from 'react';
import type { ElementProps, OverridableStringUnion, PaletteColorName, StyleProps } from '../../engine/props.types';
import type { ToggleButtonGroupClasses } from './ToggleButtonGroup.recipe';

export interface ToggleButtonGroupPropsColorOverrides {}
export interface ToggleButtonGroupPropsSizeOverrides {}

export interface ToggleButtonGroupProps
  extends Omit<ElementProps<'div'>, 'onChange'>, StyleProps<ToggleButtonGroupClasses> {
  /** The palette colour of the selected buttons, or `standard` for that of text. */
  color?: OverridableStringUnion<PaletteColorName | 'standard', ToggleButtonGroupPropsColorOverrides> | undefined;
  /** Lets the group keep its own value, which starts as this one and returns to it when the form is reset. */
  defaultValue?: any;
  /** Disables every button. */
  disabled?: boolean | undefined;
  /** Allows one selected button at most. */
  exclusive?: boolean | undefined;
  /** Fills the width of the container. */
  fullWidth?: boolean | undefined;
  /** The name under which a form submits each selected button's value. */
  name?: string | undefined;
  /** Called on a click with the new value: a button's or null if `exclusive`, and otherwise a list. */
  onChange?: ((event: MouseEvent<HTMLElement>, value: any) => void) | undefined;
  /** Whether the buttons form a row or a column. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** Stops the form from submitting until a button is selected. */
  required?: boolean | undefined;
  /** The buttons' size. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', ToggleButtonGroupPropsSizeOverrides> | undefined;
  /** The selected button's value, or a list of them. Values match by identity. */
  value?: any;
}
