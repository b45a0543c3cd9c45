import { mergeProps } from '@lamella/base/mergeProps';
import type { ElementType } from 'react';
import { overSlotProps } from '../../utils/overSlotProps';
import type { ModalProps } from './Modal.types';

/** The old props of a component that puts a paper and a transition in a Modal. */
export const SURFACE_DEPRECATED: Record<string, string> = {
  BackdropComponent: 'slots.backdrop',
  BackdropProps: 'slotProps.backdrop',
  PaperProps: 'slotProps.paper',
  TransitionComponent: 'slots.transition',
  TransitionProps: 'slotProps.transition',
};

/**
 * The prop getter for a root slot that is a Modal, in a component with a `backdrop` slot of its own.
 * The `slots` and `slotProps` that the user gives to the root are kept.
 */
export function modalRootProps(
  own: object,
  backdrop: ElementType | undefined,
  backdropProps: object,
): (external: Partial<ModalProps>) => object {
  return (external) => {
    const { slots, slotProps } = external;
    return Object.assign(mergeProps(own, external), {
      slots: backdrop ? { backdrop, ...slots } : slots,
      slotProps: { ...slotProps, backdrop: overSlotProps(backdropProps, slotProps?.backdrop) },
    });
  };
}
