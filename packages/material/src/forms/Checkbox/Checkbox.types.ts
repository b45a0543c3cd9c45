import type { ReactNode } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PaletteColorName,
  SlotComponent,
  SlotProps,
} from '../../engine/props.types';
import type { SwitchBaseProps, SwitchBaseSlots } from '../SwitchBase/SwitchBase.types';
import type { CheckboxClasses } from './Checkbox.recipe';

export interface CheckboxPropsColorOverrides {}
export interface CheckboxPropsSizeOverrides {}
export interface CheckboxRootSlotPropsOverrides {}
export interface CheckboxInputSlotPropsOverrides {}

export interface CheckboxSlots extends SwitchBaseSlots {}

export type CheckboxSlotsAndSlotProps = CreateSlotsAndSlotProps<
  CheckboxSlots,
  {
    root: SlotProps<SlotComponent<SwitchBaseProps>, CheckboxRootSlotPropsOverrides, CheckboxOwnerState>;
    input: SlotProps<'input', CheckboxInputSlotPropsOverrides, CheckboxOwnerState>;
  }
>;

export interface CheckboxProps extends SwitchBaseProps, CheckboxSlotsAndSlotProps {
  /** Extra classes for the component's parts and states. */
  classes?: Partial<CheckboxClasses> | undefined;
  /** The palette colour while it is checked, or `default` for grey. */
  color?: OverridableStringUnion<PaletteColorName | 'default', CheckboxPropsColorOverrides> | undefined;
  /** Shows it as partly checked. A form still submits it by `checked`. */
  indeterminate?: boolean | undefined;
  /** What shows while it is indeterminate. */
  indeterminateIcon?: ReactNode;
  /** The icon's size. */
  size?: OverridableStringUnion<'small' | 'medium' | 'large', CheckboxPropsSizeOverrides> | undefined;
}

export interface CheckboxOwnerState extends Omit<CheckboxProps, 'slots' | 'slotProps'> {}
