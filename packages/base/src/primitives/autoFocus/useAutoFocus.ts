'use client';
import type { RefObject } from 'react';
import { useLayoutEffectOnClient } from '../effects';

/** `autoFocus` for any element: focuses it on mounting, and whenever `enabled` turns true. */
export function useAutoFocus(ref: RefObject<HTMLElement | null>, enabled: boolean | undefined): void {
  useLayoutEffectOnClient(() => {
    if (enabled) ref.current?.focus();
  }, [ref, enabled]);
}
