'use client';
import { useRef, type RefObject } from 'react';
import { activeElement, contains } from '../primitives/dom';
import { useLayoutEffectOnClient } from '../primitives/effects';

type ElementRef = RefObject<HTMLElement | null>;

/** Gives the focus back to the trigger when its list closes, unless it has gone somewhere else on purpose. */
export function useFocusReturn(
  open: boolean,
  triggerRef: ElementRef,
  listRef: ElementRef,
  onClosed?: () => void,
): void {
  const wasOpen = useRef(open);
  useLayoutEffectOnClient(() => {
    const hasClosed = wasOpen.current && !open;
    wasOpen.current = open;
    if (!hasClosed) return;
    const trigger = triggerRef.current;
    const focused = activeElement(trigger);
    const isLost = focused === trigger?.ownerDocument.body || contains(listRef.current, focused);
    if (isLost) trigger?.focus({ preventScroll: true });
    onClosed?.();
  });
}
