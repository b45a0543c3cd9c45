import type { Breakpoint } from '@lamella/system';
import type { ElementType, JSXElementConstructor, ReactElement, ReactNode } from 'react';
import type { CreateSlotsAndSlotProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import type { PaperProps } from '../../surfaces/Paper';
import type { TransitionProps } from '../../transitions/transitions';
import type { BackdropProps } from '../Backdrop';
import type { ModalProps } from '../Modal';
import type { DialogClasses } from './Dialog.recipe';

export interface DialogBackdropSlotPropsOverrides {}
export interface DialogContainerSlotPropsOverrides {}
export interface DialogPaperSlotPropsOverrides {}
export interface DialogRootSlotPropsOverrides {}
export interface DialogTransitionSlotPropsOverrides {}

export interface DialogSlots {
  /** The layer that holds everything. The default is Modal. */
  root?: ElementType | undefined;
  /** The layer behind the dialog. The default is Backdrop. */
  backdrop?: ElementType | undefined;
  /** The transition. The default is Fade. */
  transition?: ElementType | undefined;
  /** The element that centres the dialog. The default is `div`. */
  container?: ElementType | undefined;
  /** The dialog's surface. The default is Paper. */
  paper?: ElementType | undefined;
}

export type DialogSlotsAndSlotProps = CreateSlotsAndSlotProps<
  DialogSlots,
  {
    root: SlotProps<SlotComponent<ModalProps>, DialogRootSlotPropsOverrides, DialogOwnerState>;
    backdrop: SlotProps<SlotComponent<BackdropProps>, DialogBackdropSlotPropsOverrides, DialogOwnerState>;
    transition: SlotProps<ElementType, TransitionProps & DialogTransitionSlotPropsOverrides, DialogOwnerState>;
    container: SlotProps<'div', DialogContainerSlotPropsOverrides, DialogOwnerState>;
    paper: SlotProps<SlotComponent<PaperProps>, DialogPaperSlotPropsOverrides, DialogOwnerState>;
  }
>;

export interface DialogProps
  extends
    Omit<ModalProps, 'children' | 'classes' | 'slotProps' | 'slots' | 'sx'>,
    StyleProps<DialogClasses>,
    DialogSlotsAndSlotProps {
  /** The title, content and actions. */
  children?: ReactNode;
  /** Fills the window. */
  fullScreen?: boolean | undefined;
  /** Stretches the dialog to its `maxWidth`. */
  fullWidth?: boolean | undefined;
  /** The breakpoint whose value limits the width, or false for no limit. The default is `sm`. */
  maxWidth?: Breakpoint | false | undefined;
  /** A surface that takes the place of Paper, and gets the dialog's styles. */
  PaperComponent?: JSXElementConstructor<PaperProps> | undefined;
  /** Props for the surface. @deprecated Use `slotProps.paper`. */
  PaperProps?: Partial<PaperProps<ElementType>> | undefined;
  /** `alertdialog` for a message that needs an answer. */
  role?: 'dialog' | 'alertdialog' | undefined;
  /** Whether long content scrolls inside the dialog, or the whole dialog does. */
  scroll?: 'body' | 'paper' | undefined;
  /** The transition. @deprecated Use `slots.transition`. */
  TransitionComponent?: JSXElementConstructor<TransitionProps & { children: ReactElement }> | undefined;
  /** The transition's duration in milliseconds, for both directions or for each. */
  transitionDuration?: TransitionProps['timeout'] | undefined;
  /** Props for the transition. @deprecated Use `slotProps.transition`. */
  TransitionProps?: TransitionProps | undefined;
}

export interface DialogOwnerState extends Omit<DialogProps, 'slots' | 'slotProps'> {}
