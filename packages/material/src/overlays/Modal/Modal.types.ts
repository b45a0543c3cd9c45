import type { ModalCloseReason, UseModalOptions } from '@lamella/base/modal';
import type { ElementType, ReactElement } from 'react';
import type { PolymorphicProps, SlotComponent, SlotProps, StyleProps } from '../../engine/props.types';
import type { BackdropProps } from '../Backdrop';
import type { ModalClasses } from './Modal.recipe';

export interface ModalComponentsPropsOverrides {}

export interface ModalSlots {
  /** The element around everything. The default is `div`. */
  root?: ElementType | undefined;
  /** The layer behind the content. The default is Backdrop. */
  backdrop?: ElementType | undefined;
}

export interface ModalOwnProps
  extends Omit<UseModalOptions, 'getInitialFocus' | 'hasTransition' | 'onClose'>, StyleProps<ModalClasses> {
  /** The layer behind the content. @deprecated Use `slots.backdrop`. */
  BackdropComponent?: ElementType<BackdropProps> | undefined;
  /** Props for the backdrop. @deprecated Use `slotProps.backdrop`. */
  BackdropProps?: Partial<BackdropProps> | undefined;
  /** One element, which must pass `ref` on to the DOM. With an `in` prop, it counts as a transition. */
  children: ReactElement;
  /** Classes for the root element. */
  className?: string | undefined;
  /** Components that replace the parts. @deprecated Use `slots`. */
  components?: { Root?: ElementType | undefined; Backdrop?: ElementType | undefined } | undefined;
  /** Props for the parts. @deprecated Use `slotProps`. */
  componentsProps?: ModalOwnProps['slotProps'];
  /** Renders no backdrop. */
  hideBackdrop?: boolean | undefined;
  /** Called when the user asks to close the modal. As a method, it accepts a handler for a narrower event. */
  onClose?: { handle(event: object, reason: ModalCloseReason): void }['handle'] | undefined;
  /** Props for the component's parts. */
  slotProps?:
    | {
        root?: SlotProps<'div', ModalComponentsPropsOverrides, ModalOwnerState> | undefined;
        backdrop?: SlotProps<SlotComponent<BackdropProps>, ModalComponentsPropsOverrides, ModalOwnerState> | undefined;
      }
    | undefined;
  /** Components that replace the component's parts. */
  slots?: ModalSlots | undefined;
}

export interface ModalTypeMap<Root extends ElementType = 'div', AdditionalProps = unknown> {
  props: AdditionalProps & ModalOwnProps;
  defaultComponent: Root;
}

export type ModalProps<Root extends ElementType = 'div', AdditionalProps = unknown> = PolymorphicProps<
  ModalTypeMap<Root, AdditionalProps>,
  Root
>;

export interface ModalOwnerState extends ModalProps {
  exited: boolean;
}
