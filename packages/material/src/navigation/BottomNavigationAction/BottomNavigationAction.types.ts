import type { ElementType, ReactNode } from 'react';
import type { ButtonBaseProps, ExtendButtonBaseTypeMap } from '../../buttons/ButtonBase/ButtonBase.types';
import type {
  CreateSlotsAndSlotProps,
  PolymorphicProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { BottomNavigationActionClasses } from './BottomNavigationAction.recipe';

export interface BottomNavigationActionSlots {
  /** The button. */
  root: ElementType;
  /** The element around the label. */
  label: ElementType;
}

export type BottomNavigationActionSlotsAndSlotProps = CreateSlotsAndSlotProps<
  BottomNavigationActionSlots,
  {
    root: SlotProps<SlotComponent<ButtonBaseProps>, object, BottomNavigationActionOwnerState>;
    label: SlotProps<'span', object, BottomNavigationActionOwnerState>;
  }
>;

export interface BottomNavigationActionOwnProps
  extends BottomNavigationActionSlotsAndSlotProps, StyleProps<BottomNavigationActionClasses> {
  /** Not shown: use `label` and `icon`. */
  children?: ReactNode;
  /** The icon. */
  icon?: ReactNode;
  /** The name under the icon. */
  label?: ReactNode;
  /** Shows the label also while the action is not selected. The default is the bar's `showLabels`. */
  showLabel?: boolean | undefined;
  /** What the action stands for. The default is its index. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- wrappers read it as their own type
  value?: any;
}

export type BottomNavigationActionTypeMap<AdditionalProps, Root extends ElementType> = ExtendButtonBaseTypeMap<{
  props: AdditionalProps & BottomNavigationActionOwnProps;
  defaultComponent: Root;
}>;

export type BottomNavigationActionProps<
  Root extends ElementType = 'button',
  AdditionalProps = unknown,
> = PolymorphicProps<BottomNavigationActionTypeMap<AdditionalProps, Root>, Root>;

export interface BottomNavigationActionOwnerState extends Omit<BottomNavigationActionProps, 'slots' | 'slotProps'> {}
