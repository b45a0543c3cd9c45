import type { ElementType, HTMLInputTypeAttribute } from 'react';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PaletteColorName,
  SlotComponent,
  SlotProps,
} from '../../engine/props.types';
import type { SwitchBaseProps, SwitchBaseSlots } from '../SwitchBase/SwitchBase.types';
import type { SwitchClasses } from './Switch.recipe';

export interface SwitchPropsColorOverrides {}
export interface SwitchPropsSizeOverrides {}
export interface SwitchRootSlotPropsOverrides {}
export interface SwitchSwitchBaseSlotPropsOverrides {}
export interface SwitchInputSlotPropsOverrides {}
export interface SwitchThumbSlotPropsOverrides {}
export interface SwitchTrackSlotPropsOverrides {}

export interface SwitchSlots extends SwitchBaseSlots {
  /** The part that moves, around the input and the thumb. */
  switchBase: ElementType;
  /** The knob. */
  thumb: ElementType;
  /** The bar under the knob. */
  track: ElementType;
}

export type SwitchSlotsAndSlotProps = CreateSlotsAndSlotProps<
  SwitchSlots,
  {
    root: SlotProps<'span', SwitchRootSlotPropsOverrides, SwitchOwnerState>;
    switchBase: SlotProps<SlotComponent<SwitchBaseProps>, SwitchSwitchBaseSlotPropsOverrides, SwitchOwnerState>;
    input: SlotProps<'input', SwitchInputSlotPropsOverrides, SwitchOwnerState>;
    thumb: SlotProps<'span', SwitchThumbSlotPropsOverrides, SwitchOwnerState>;
    track: SlotProps<'span', SwitchTrackSlotPropsOverrides, SwitchOwnerState>;
  }
>;

export interface SwitchProps extends SwitchBaseProps, SwitchSlotsAndSlotProps {
  /** Extra classes for the component's parts and states. */
  classes?: Partial<SwitchClasses> | undefined;
  /** The palette colour while it is on, or `default` for grey. */
  color?: OverridableStringUnion<PaletteColorName | 'default', SwitchPropsColorOverrides> | undefined;
  /** The size of the track and thumb. */
  size?: OverridableStringUnion<'small' | 'medium', SwitchPropsSizeOverrides> | undefined;
  /** The input's `type`. The default is `checkbox`. */
  type?: HTMLInputTypeAttribute | undefined;
}

export interface SwitchOwnerState extends Omit<SwitchProps, 'slots' | 'slotProps'> {}
