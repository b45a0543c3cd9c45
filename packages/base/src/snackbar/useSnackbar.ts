'use client';
import { useEffect, useRef, useState, type FocusEvent, type Ref } from 'react';
import { useClickAway, type UseClickAwayOptions } from '../primitives/dismiss';
import { isComposing, ownerDocument } from '../primitives/dom';
import { useLatest } from '../primitives/effects';
import { listen } from '../primitives/listen';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { useFocusOrigin } from './useFocusOrigin';
import { isTimed, usePause, type PauseProps } from './usePause';

export type SnackbarDismissReason = 'timeout' | 'clickaway' | 'escapeKeyDown';

export interface UseSnackbarOptions {
  /** Whether the snackbar is shown. */
  open?: boolean | undefined;
  /** Asks for the snackbar to be closed. The event is null for a timeout. */
  onClose?: ((event: Event | null, reason: SnackbarDismissReason) => void) | undefined;
  /** Milliseconds until `onClose` is called. Without it, the snackbar stays. */
  autoHideDuration?: number | null | undefined;
  /** Milliseconds that the snackbar stays after a pause. The default is half of `autoHideDuration`. */
  resumeHideDuration?: number | undefined;
  /** Lets the timer run while the window is not focused. */
  disableWindowBlurListener?: boolean | undefined;
  /** Options for noticing clicks outside. An `onClickAway` here runs before `onClose`, and can skip it. */
  clickAway?: Partial<UseClickAwayOptions> | undefined;
}

export interface SnackbarRootProps extends PauseProps {
  ref: Ref<never>;
  role: 'presentation';
}

export interface UseSnackbarResult {
  /** Whether to render: while open, and until a transition that has `getTransitionProps` has exited. */
  present: boolean;
  /** Props for the outer element. Give the message inside it the role `alert` or `status`. */
  getRootProps: PropGetter<SnackbarRootProps>;
  /** Props for a transition component around the message. */
  getTransitionProps: PropGetter<{ appear: true; in: boolean; onEnter: () => void; onExited: () => void }>;
}

/** One brief message, which asks to close after a time, on Escape and on a click elsewhere. */
export function useSnackbar(options: UseSnackbarOptions = {}): UseSnackbarResult {
  const { autoHideDuration, clickAway, onClose } = options;
  const open = Boolean(options.open);
  const latest = useLatest(options);
  const root = useRef<Element>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [exited, setExited] = useState(true);

  function hideAfter(duration: number | null | undefined): void {
    clearTimeout(timer.current);
    if (isTimed(duration)) timer.current = setTimeout(() => latest.current.onClose?.(null, 'timeout'), duration);
  }

  const pause = usePause({
    enabled: open,
    away: options.disableWindowBlurListener ? undefined : 'windowBlur',
    root,
    onChange(paused) {
      // The root is gone if the pause ends because the snackbar is unmounted.
      const resumes = !paused && open && root.current && isTimed(autoHideDuration);
      hideAfter(resumes ? (options.resumeHideDuration ?? autoHideDuration / 2) : null);
    },
  });

  useEffect(() => {
    if (!open) return undefined;
    if (!pause.isPaused()) hideAfter(autoHideDuration);
    return () => hideAfter(null);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the functions read only refs
  }, [open, autoHideDuration]);

  // A snackbar is no layer: it never has the user's attention, so it must not take Escape from what does.
  useEffect(() => {
    if (!open) return undefined;
    return listen<KeyboardEvent>(ownerDocument(root.current), 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.cancelBubble || isComposing(event)) return;
      latest.current.onClose?.(event, 'escapeKeyDown');
    });
  }, [open, latest]);

  const focus = useFocusOrigin<Element>(root);
  useEffect(
    () => () => {
      // StrictMode runs this for a snackbar that is neither closed nor unmounted.
      if (open && focus.holder && !(latest.current.open && focus.holder.isConnected)) focus.giveBack();
    },
    [open, focus, latest],
  );
  const focusProps = { onFocus: (event: FocusEvent) => focus.enter(event.target, event), onBlur: focus.leave };

  const onClickAway = (event: Event): void => onClose?.(event, 'clickaway');
  const outside = useClickAway({
    ...clickAway,
    onClickAway: mergeInto({ onClickAway }, clickAway).onClickAway!,
    enabled: open && clickAway?.enabled !== false,
  });

  const getRootProps = (external?: object): object =>
    outside.getRootProps(
      mergeInto(mergeInto({ ref: root, role: 'presentation', ...pause.props }, focusProps), external),
    );

  return {
    present: open || !exited,
    getRootProps: getRootProps as UseSnackbarResult['getRootProps'],
    getTransitionProps: (external) =>
      mergeInto(
        { appear: true as const, in: open, onEnter: () => setExited(false), onExited: () => setExited(true) },
        external,
      ),
  };
}
