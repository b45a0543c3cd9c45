import type { Origin, Point } from '@lamella/base/positioning';
import type { ElementType, JSXElementConstructor, ReactElement, ReactNode, Ref } from 'react';
import type { CreateSlotsAndSlotProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import type { PaperProps } from '../../surfaces/Paper';
import type { TransitionProps } from '../../transitions/transitions';
import type { BackdropProps } from '../Backdrop';
import type { ModalProps } from '../Modal';
import type { PopoverClasses } from './Popover.recipe';

export interface PopoverRootSlotPropsOverrides {}
export interface PopoverPaperSlotPropsOverrides {}
export interface PopoverTransitionSlotPropsOverrides {}
export interface PopoverBackdropSlotPropsOverrides {}

export interface PopoverSlots {
  /** The layer. The default is Modal. */
  root: ElementType;
  /** The surface. The default is Paper. */
  paper: ElementType;
  /** Shows and hides the paper. The default is Grow. */
  transition: ElementType;
  /** Catches clicks outside. The default is an invisible Backdrop. */
  backdrop: ElementType;
}

export type PopoverSlotsAndSlotProps = CreateSlotsAndSlotProps<
  PopoverSlots,
  {
    root: SlotProps<SlotComponent<ModalProps>, PopoverRootSlotPropsOverrides, PopoverOwnerState>;
    paper: SlotProps<SlotComponent<PaperProps>, PopoverPaperSlotPropsOverrides, PopoverOwnerState>;
    transition: SlotProps<ElementType, TransitionProps & PopoverTransitionSlotPropsOverrides, PopoverOwnerState>;
    backdrop: SlotProps<SlotComponent<BackdropProps>, PopoverBackdropSlotPropsOverrides, PopoverOwnerState>;
  }
>;

export interface PopoverOrigin extends Origin {}
export interface PopoverPosition extends Point {}
export type PopoverReference = 'anchorEl' | 'anchorPosition' | 'none';

export interface PopoverVirtualElement {
  getBoundingClientRect: () => DOMRect;
  nodeType?: number | undefined;
}

export interface PopoverActions {
  /** Places the popover again, after its content has changed size. */
  updatePosition(): void;
}

export interface PopoverProps
  extends
    Omit<ModalProps, 'children' | 'classes' | 'slotProps' | 'slots' | 'sx'>,
    StyleProps<PopoverClasses>,
    PopoverSlotsAndSlotProps {
  /** Receives the popover's actions while it is open. */
  action?: Ref<PopoverActions> | undefined;
  /** The element or virtual element that the popover is placed against, or a function that returns it. */
  anchorEl?: Element | PopoverVirtualElement | (() => Element | PopoverVirtualElement | null) | null | undefined;
  /** The point of `anchorEl` that the popover meets. The default is the top left corner. */
  anchorOrigin?: PopoverOrigin | undefined;
  /** A point in the viewport, used when `anchorReference` is `anchorPosition`. */
  anchorPosition?: PopoverPosition | undefined;
  /** Which prop places the popover. With `none`, your own CSS does. */
  anchorReference?: PopoverReference | undefined;
  /** The content. */
  children?: ReactNode;
  /** The depth of the paper's shadow. The default is 8. */
  elevation?: number | undefined;
  /** The least distance from the window's edges, or null for no limit. The default is 16. */
  marginThreshold?: number | null | undefined;
  /** @deprecated Use `slotProps.paper`. */
  PaperProps?: Partial<PaperProps<ElementType>> | undefined;
  /** The point of the popover that meets the anchor. The default is the top left corner. */
  transformOrigin?: PopoverOrigin | undefined;
  /** @deprecated Use `slots.transition`. */
  TransitionComponent?: JSXElementConstructor<TransitionProps & { children: ReactElement }> | undefined;
  /** The duration in milliseconds, for both directions or for each. The default, `auto`, follows the height. */
  transitionDuration?: TransitionProps['timeout'] | 'auto' | undefined;
  /** @deprecated Use `slotProps.transition`. */
  TransitionProps?: TransitionProps | undefined;
}

export interface PopoverOwnerState extends Omit<PopoverProps, 'slots' | 'slotProps'> {}

export type PopoverRootProps = NonNullable<PopoverProps['slotProps']>['root'];
export type PopoverPaperProps = NonNullable<PopoverProps['slotProps']>['paper'];
