'use client';
import { useId, useRef, type AriaAttributes, type MouseEvent, type MouseEventHandler } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';

export interface UseDialogPartsOptions extends Pick<
  AriaAttributes,
  'aria-describedby' | 'aria-label' | 'aria-labelledby' | 'aria-modal'
> {
  /** `alertdialog` for a message that needs an answer. The default is `dialog`. */
  role?: 'dialog' | 'alertdialog' | undefined;
  /** Called for a click on the container, beside the dialog. */
  onClose?: ((event: MouseEvent, reason: 'backdropClick') => void) | undefined;
}

export interface DialogSurfaceProps extends AriaAttributes {
  role: 'dialog' | 'alertdialog';
  tabIndex: number;
}

export interface UseDialogPartsResult {
  /** The id of the element that names the dialog. */
  titleId: string;
  /** Props for the dialog's own element. */
  getDialogProps: PropGetter<DialogSurfaceProps>;
  /** Props for the heading that names the dialog. */
  getTitleProps: PropGetter<{ id: string }>;
  /** Props for an element that covers the backdrop to place or scroll the dialog. */
  getContainerProps: PropGetter<{ onMouseDown: MouseEventHandler; onMouseUp: MouseEventHandler }>;
  /** The click handler for the container or an ancestor of it. */
  onContainerClick: MouseEventHandler;
}

/** What a dialog adds to a modal: its role, its name, and closing on a click beside it. */
export function useDialogParts(options: UseDialogPartsOptions): UseDialogPartsResult {
  const { role = 'dialog', 'aria-label': label, 'aria-labelledby': labelledBy, 'aria-modal': isModal = true } = options;
  const generatedId = useId();
  const titleId = labelledBy ?? generatedId;
  // A drag between the dialog and the container, as in selecting text, also ends in a click on the container.
  const pressedBeside = useRef(false);
  const isBeside = (event: MouseEvent): boolean => event.target === event.currentTarget;
  const onMouseDown = (event: MouseEvent): void => void (pressedBeside.current = isBeside(event));
  const onMouseUp = (event: MouseEvent): void => void (pressedBeside.current &&= isBeside(event));

  const surface = (): DialogSurfaceProps => ({
    role,
    tabIndex: -1,
    'aria-describedby': options['aria-describedby'],
    'aria-label': label,
    'aria-labelledby': label ? labelledBy : titleId,
    'aria-modal': isModal,
  });

  return {
    titleId,
    getDialogProps: (external) => mergeInto(surface(), external),
    getTitleProps: (external) => mergeInto({ id: titleId }, external),
    getContainerProps: (external) => mergeInto({ onMouseDown, onMouseUp }, external),
    onContainerClick(event) {
      if (!pressedBeside.current) return;
      pressedBeside.current = false;
      options.onClose?.(event, 'backdropClick');
    },
  };
}
