import { mergeProps } from '@lamella/base/mergeProps';
import type { ElementType } from 'react';
import type { ModalOwnerState, ModalProps } from './Modal.types';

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
    const theirs = slotProps?.backdrop;
    const merged =
      typeof theirs === 'function'
        ? (state: ModalOwnerState) => mergeProps(backdropProps, theirs(state))
        : mergeProps(backdropProps, theirs);
    return Object.assign(mergeProps(own, external), {
      slots: backdrop ? { backdrop, ...slots } : slots,
      slotProps: { ...slotProps, backdrop: merged },
    });
  };
}
