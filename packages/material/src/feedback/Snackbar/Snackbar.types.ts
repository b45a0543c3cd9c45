import type { UseClickAwayOptions } from '@lamella/base/dismiss';
import type { SnackbarDismissReason, UseSnackbarOptions } from '@lamella/base/snackbar';
import type { ElementType, JSXElementConstructor, ReactElement, SyntheticEvent } from 'react';
import type { ElementProps, CreateSlotsAndSlotProps, SlotProps, StyleProps } from '../../engine/props.types';
import type { TransitionProps } from '../../transitions/transitions';
import type { SnackbarContentProps } from '../SnackbarContent';
import type { SnackbarOrigin } from './anchorStyle';
import type { SnackbarClasses } from './Snackbar.recipe';

export type { SnackbarOrigin };
export type SnackbarCloseReason = SnackbarDismissReason;

export interface SnackbarSlots {
  /** The element that is fixed to the window. */
  root: ElementType;
  /** The bar that holds `message` and `action`. The default is SnackbarContent. */
  content: ElementType;
  /** A component around the root that calls `onClickAway`. */
  clickAwayListener: ElementType;
  /** The transition. The default is Grow. */
  transition: ElementType;
}

export interface SnackbarRootSlotPropsOverrides {}
export interface SnackbarContentSlotPropsOverrides {}
export interface SnackbarClickAwayListenerSlotPropsOverrides {}
export interface SnackbarTransitionSlotPropsOverrides {}

type ClickAwayProps = Partial<Omit<UseClickAwayOptions, 'enabled'>> & SnackbarClickAwayListenerSlotPropsOverrides;

export type SnackbarSlotsAndSlotProps = CreateSlotsAndSlotProps<
  SnackbarSlots,
  {
    root: SlotProps<'div', SnackbarRootSlotPropsOverrides, SnackbarOwnerState>;
    content: SlotProps<
      JSXElementConstructor<SnackbarContentProps>,
      SnackbarContentSlotPropsOverrides,
      SnackbarOwnerState
    >;
    clickAwayListener: ClickAwayProps | ((state: SnackbarOwnerState) => ClickAwayProps);
    transition: SlotProps<ElementType, TransitionProps & SnackbarTransitionSlotPropsOverrides, SnackbarOwnerState>;
  }
>;

export interface SnackbarProps
  extends
    ElementProps<'div'>,
    Omit<UseSnackbarOptions, 'clickAway' | 'onClose'>,
    Pick<SnackbarContentProps, 'action' | 'message'>,
    StyleProps<SnackbarClasses>,
    SnackbarSlotsAndSlotProps {
  /** The corner or edge of the window. The default is the bottom left. */
  anchorOrigin?: SnackbarOrigin | undefined;
  /** An element to show in place of the bar, such as an Alert. It must pass `ref` and `style` on. */
  children?: ReactElement | undefined;
  /** @deprecated Use `slotProps.clickAwayListener`. */
  ClickAwayListenerProps?: ClickAwayProps | undefined;
  /** @deprecated Use `slotProps.content`. */
  ContentProps?: Partial<SnackbarContentProps> | undefined;
  /** Asks for the snackbar to be closed. The event is null for a timeout. */
  onClose?: ((event: SyntheticEvent | Event, reason: SnackbarCloseReason) => void) | undefined;
  /** @deprecated Use `slots.transition`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- users' transitions declare their child this way
  TransitionComponent?: JSXElementConstructor<TransitionProps & { children: ReactElement<any, any> }> | undefined;
  /** The transition's duration in milliseconds, for both directions or for each. */
  transitionDuration?: TransitionProps['timeout'] | undefined;
  /** @deprecated Use `slotProps.transition`. */
  TransitionProps?: TransitionProps | undefined;
}

export interface SnackbarOwnerState extends Omit<SnackbarProps, 'slots' | 'slotProps'> {}
