'use client';
import type { Ref } from 'react';
import { mergeInto, type PropGetter } from '../primitives/mergeProps/mergeProps';
import { useTransition, type TransitionStatus, type UseTransitionOptions } from '../transition';

export interface UsePresenceOptions extends Omit<UseTransitionOptions, 'in' | 'mountOnEnter' | 'unmountOnExit'> {
  /** Whether the element is shown. */
  open: boolean;
}

export interface PresenceRootProps {
  ref: Ref<never>;
  'data-status': TransitionStatus;
  /** Present while the element is entering or has entered. */
  'data-open': '' | undefined;
}

export interface UsePresenceResult {
  /** Whether to render the element: while it is open, and until it has finished leaving. */
  present: boolean;
  /** Where the transition is. */
  status: TransitionStatus;
  /** Props for the element that CSS animates. */
  getRootProps: PropGetter<PresenceRootProps>;
}

/** Keeps a closed element rendered until its CSS transitions and animations end. */
export function usePresence({ open, timeout = 'auto', ...options }: UsePresenceOptions): UsePresenceResult {
  const { status, ref } = useTransition(
    { ...options, in: open, timeout, unmountOnExit: true },
    { name: 'usePresence' },
  );
  const shown = status === 'entering' || status === 'entered';
  return {
    present: status !== 'unmounted',
    status,
    getRootProps: (external) =>
      mergeInto<PresenceRootProps, NonNullable<typeof external>>(
        { ref: ref as Ref<never>, 'data-status': status, 'data-open': shown ? '' : undefined },
        external,
      ),
  };
}
