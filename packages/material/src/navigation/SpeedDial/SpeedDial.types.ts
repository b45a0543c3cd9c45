import type { SpeedDialCloseReason, SpeedDialOpenReason, UseSpeedDialOptions } from '@lamella/base/speedDial';
import type { ElementType, JSXElementConstructor, ReactNode } from 'react';
import type { FabProps } from '../../buttons/Fab';
import type { ElementProps, CreateSlotsAndSlotProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { TransitionProps } from '../../transitions/transitions';
import type { SpeedDialClasses } from './SpeedDial.recipe';

export type CloseReason = SpeedDialCloseReason;
export type OpenReason = SpeedDialOpenReason;

export interface SpeedDialSlots {
  /** The element around the button and the actions. */
  root: ElementType;
  /** The transition that hides the button. The default is Zoom. */
  transition: ElementType;
}

export type SpeedDialSlotsAndSlotProps = CreateSlotsAndSlotProps<
  SpeedDialSlots,
  {
    root: SlotProps<'div', object, SpeedDialOwnerState>;
    transition: SlotProps<ElementType, TransitionProps, SpeedDialOwnerState>;
  }
>;

export interface SpeedDialProps
  extends
    ElementProps<'div'>,
    Omit<UseSpeedDialOptions, 'orientation'>,
    StyleProps<SpeedDialClasses>,
    SpeedDialSlotsAndSlotProps {
  /** The button's accessible name. */
  ariaLabel: string;
  /** SpeedDialActions, at any depth. */
  children?: ReactNode;
  /** The side of the button on which the actions open. The default is `up`. */
  direction?: 'up' | 'down' | 'left' | 'right' | undefined;
  /** Props for the button. */
  FabProps?: Partial<FabProps> | undefined;
  /** Takes the button away. */
  hidden?: boolean | undefined;
  /** The button's icon. A SpeedDialIcon turns as the dial opens. */
  icon?: ReactNode;
  /** The button's icon while the dial is open. */
  openIcon?: ReactNode;
  /** @deprecated Use `slots.transition`. */
  TransitionComponent?: JSXElementConstructor<TransitionProps> | undefined;
  /** How long the button takes to come and go, in milliseconds. */
  transitionDuration?: TransitionProps['timeout'] | undefined;
  /** @deprecated Use `slotProps.transition`. */
  TransitionProps?: TransitionProps | undefined;
}

export interface SpeedDialOwnerState extends SpeedDialProps {}
