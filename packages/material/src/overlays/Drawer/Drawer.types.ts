import type { ElementType, ReactNode } from 'react';
import type { CreateSlotsAndSlotProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import type { PaperProps } from '../../surfaces/Paper';
import type { SlideProps } from '../../transitions/Slide';
import type { TransitionProps } from '../../transitions/transitions';
import type { BackdropProps } from '../Backdrop';
import type { ModalProps } from '../Modal';
import type { DrawerClasses } from './Drawer.recipe';

export interface DrawerBackdropSlotPropsOverrides {}
export interface DrawerDockedSlotPropsOverrides {}
export interface DrawerPaperSlotPropsOverrides {}
export interface DrawerRootSlotPropsOverrides {}
export interface DrawerTransitionSlotPropsOverrides {}

export interface DrawerSlots {
  /** The root of a temporary drawer. The default is Modal. */
  root: ElementType;
  /** The root of a permanent or persistent drawer. The default is `div`. */
  docked: ElementType;
  /** The layer behind a temporary drawer. The default is Backdrop. */
  backdrop: ElementType;
  /** The transition. The default is Slide. */
  transition: ElementType;
  /** The drawer's surface. The default is Paper. */
  paper: ElementType;
}

export type DrawerSlotsAndSlotProps = CreateSlotsAndSlotProps<
  DrawerSlots,
  {
    root: SlotProps<SlotComponent<ModalProps>, DrawerRootSlotPropsOverrides, DrawerOwnerState>;
    docked: SlotProps<'div', DrawerDockedSlotPropsOverrides, DrawerOwnerState>;
    backdrop: SlotProps<SlotComponent<BackdropProps>, DrawerBackdropSlotPropsOverrides, DrawerOwnerState>;
    transition: SlotProps<ElementType, TransitionProps & DrawerTransitionSlotPropsOverrides, DrawerOwnerState>;
    paper: SlotProps<SlotComponent<PaperProps>, DrawerPaperSlotPropsOverrides, DrawerOwnerState>;
  }
>;

export interface DrawerProps
  extends
    Omit<ModalProps, 'children' | 'classes' | 'open' | 'slotProps' | 'slots' | 'sx'>,
    StyleProps<DrawerClasses>,
    DrawerSlotsAndSlotProps {
  /** The edge that holds the drawer. `left` and `right` swap in right-to-left. */
  anchor?: 'left' | 'top' | 'right' | 'bottom' | undefined;
  /** The content. */
  children?: ReactNode;
  /** How high a temporary drawer floats. */
  elevation?: number | undefined;
  /** Props for the Modal of a temporary drawer. */
  ModalProps?: Partial<ModalProps> | undefined;
  /** Whether a temporary or persistent drawer is shown. */
  open?: boolean | undefined;
  /** Props for the surface. @deprecated Use `slotProps.paper`. */
  PaperProps?: Partial<PaperProps<ElementType>> | undefined;
  /** Props for the transition. @deprecated Use `slotProps.transition`. */
  SlideProps?: Partial<SlideProps> | undefined;
  /** The transition's duration in milliseconds, for both directions or for each. */
  transitionDuration?: TransitionProps['timeout'] | undefined;
  /** `temporary` covers the page, `persistent` slides in beside it, and `permanent` is always there. */
  variant?: 'permanent' | 'persistent' | 'temporary' | undefined;
}

export interface DrawerOwnerState extends Omit<DrawerProps, 'slots' | 'slotProps'> {}
