import type { PortalContainer } from '@lamella/base/portal';
import type { UseSnackbarQueueOptions } from '@lamella/base/snackbar';
import type { ComponentPropsWithRef, ElementType, JSXElementConstructor, ReactNode } from 'react';
import type { CreateSlotsAndSlotProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { TransitionProps } from '../../transitions/transitions';
import type { SnackbarOrigin } from '../Snackbar';
import type { SnackbarContentProps } from '../SnackbarContent';
import type { SnackbarProviderClasses } from './SnackbarProvider.recipe';

export interface SnackbarProviderSlots {
  /** The live region that holds the messages. */
  root: ElementType;
  /** Each message's transition. The default is Collapse. */
  transition: ElementType;
  /** The element around each message. */
  item: ElementType;
  /** The bar that holds a message and its action. The default is SnackbarContent. */
  content: ElementType;
}

export type SnackbarProviderSlotsAndSlotProps = CreateSlotsAndSlotProps<
  SnackbarProviderSlots,
  {
    root: SlotProps<'div', object, SnackbarProviderOwnerState>;
    transition: SlotProps<ElementType, TransitionProps, SnackbarProviderOwnerState>;
    item: SlotProps<'div', object, SnackbarProviderOwnerState>;
    content: SlotProps<JSXElementConstructor<SnackbarContentProps>, object, SnackbarProviderOwnerState>;
  }
>;

export interface SnackbarProviderProps
  extends
    ComponentPropsWithRef<'div'>,
    Pick<UseSnackbarQueueOptions, 'autoHideDuration' | 'limit'>,
    StyleProps<SnackbarProviderClasses>,
    SnackbarProviderSlotsAndSlotProps {
  /** The corner or edge of the window. The default is the bottom left. */
  anchorOrigin?: SnackbarOrigin | undefined;
  /** The part of the app that may call `useSnackbars`. */
  children?: ReactNode;
  /** The element that receives the stack, or a function that returns it. The default is the document's body. */
  container?: PortalContainer;
}

export interface SnackbarProviderOwnerState extends Omit<SnackbarProviderProps, 'slots' | 'slotProps'> {}
