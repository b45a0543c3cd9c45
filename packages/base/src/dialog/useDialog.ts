'use client';
import type { DOMAttributes, RefObject } from 'react';
import { useModal, type UseModalOptions, type UseModalResult } from '../modal';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import {
  useDialogParts,
  type DialogSurfaceProps,
  type UseDialogPartsOptions,
  type UseDialogPartsResult,
} from './useDialogParts';

export interface UseDialogOptions extends UseModalOptions, Omit<UseDialogPartsOptions, 'onClose'> {}

export interface UseDialogResult
  extends Omit<UseModalResult, 'getContentProps'>, Pick<UseDialogPartsResult, 'getTitleProps' | 'titleId'> {
  /** Props for the dialog's own element, between the two guards. */
  getDialogProps: PropGetter<DialogSurfaceProps & { ref: RefObject<never> }>;
  /** Props for an optional element that covers the backdrop to place or scroll the dialog. A click on it closes. */
  getContainerProps: PropGetter<Pick<DOMAttributes<Element>, 'onClick' | 'onMouseDown' | 'onMouseUp'>>;
}

/** A modal dialog, after the WAI-ARIA pattern. */
export function useDialog(options: UseDialogOptions): UseDialogResult {
  const { getContentProps, ...modal } = useModal(options);
  const { getContainerProps, getDialogProps, onContainerClick, ...title } = useDialogParts(options);
  return {
    ...modal,
    ...title,
    getDialogProps: (external) => getContentProps(getDialogProps(external)),
    getContainerProps: (external) => getContainerProps(mergeInto({ onClick: onContainerClick }, external)),
  } as UseDialogResult;
}
