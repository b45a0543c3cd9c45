import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  PaletteColorName,
  SlotComponent,
  SlotProps,
} from '../../engine/props.types';
import type { SwitchBaseProps, SwitchBaseSlots } from '../SwitchBase/SwitchBase.types';
import type { RadioClasses } from './Radio.recipe';

export interface RadioPropsColorOverrides {}
export interface RadioPropsSizeOverrides {}
export interface RadioRootSlotPropsOverrides {}
export interface RadioInputSlotPropsOverrides {}

export interface RadioSlots extends SwitchBaseSlots {}

export type RadioSlotsAndSlotProps = CreateSlotsAndSlotProps<
  RadioSlots,
  {
    root: SlotProps<SlotComponent<SwitchBaseProps>, RadioRootSlotPropsOverrides, RadioOwnerState>;
    input: SlotProps<'input', RadioInputSlotPropsOverrides, RadioOwnerState>;
  }
>;

export interface RadioProps extends SwitchBaseProps, RadioSlotsAndSlotProps {
  /** Extra classes for the component's parts and states. */
  classes?: Partial<RadioClasses> | undefined;
  /** The palette colour while it is checked, or `default` for grey. */
  color?: OverridableStringUnion<PaletteColorName | 'default', RadioPropsColorOverrides> | undefined;
  /** The icon's size. */
  size?: OverridableStringUnion<'small' | 'medium', RadioPropsSizeOverrides> | undefined;
}

export interface RadioOwnerState extends Omit<RadioProps, 'slots' | 'slotProps'> {}
