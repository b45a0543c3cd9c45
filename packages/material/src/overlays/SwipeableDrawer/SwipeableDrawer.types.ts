import type { UseSwipeableDrawerOptions } from '@lamella/base/swipe';
import type { ElementType, ReactEventHandler } from 'react';
import type { CreateSlotsAndSlotProps, SlotProps } from '../../engine/props.types';
import type { DrawerOwnerState, DrawerProps, DrawerSlotsAndSlotProps } from '../Drawer';

export interface SwipeableDrawerSwipeAreaSlotPropsOverrides {}

export interface SwipeableDrawerSlots {
  /** The strip at the screen's edge from which the drawer is pulled. The default is `div`. */
  swipeArea?: ElementType | undefined;
}

type AllSlots = DrawerSlotsAndSlotProps &
  CreateSlotsAndSlotProps<
    SwipeableDrawerSlots,
    { swipeArea: SlotProps<'div', SwipeableDrawerSwipeAreaSlotPropsOverrides, DrawerOwnerState> }
  >;

export interface SwipeableDrawerProps
  extends
    Omit<DrawerProps, 'onClose' | 'slotProps' | 'slots'>,
    Omit<UseSwipeableDrawerOptions, 'edge' | 'getTransition' | 'onClose' | 'onOpen' | 'open'>,
    AllSlots {
  /** Called when the user asks to close the drawer. */
  onClose: ReactEventHandler<object>;
  /** Called when a swipe opens the drawer. */
  onOpen: ReactEventHandler<object>;
  /** Props for the strip at the edge. @deprecated Use `slotProps.swipeArea`. */
  SwipeAreaProps?: object | undefined;
  /** The width in pixels of the strip at the edge. */
  swipeAreaWidth?: number | undefined;
}
