'use client';
import { useCallback, useRef, useState, type RefCallback } from 'react';
import { ownerWindow } from '../primitives/dom';
import { useLayoutEffectOnClient } from '../primitives/effects';

export interface UsePopupAnchorResult {
  /** The ref for the field. */
  ref: RefCallback<HTMLElement>;
  /** The field and its inner width, from the first time that the popup opens. */
  anchor: { element: HTMLElement; width: number } | undefined;
}

/** The field that a popup hangs from and is as wide as. Nothing is measured or rendered again while it is closed. */
export function usePopupAnchor(open: boolean): UsePopupAnchorResult {
  const field = useRef<HTMLElement | null>(null);
  const follow = useRef<() => void>(undefined);
  const [anchor, setAnchor] = useState<UsePopupAnchorResult['anchor']>();

  useLayoutEffectOnClient(() => {
    if (!open) return undefined;
    let observer: ResizeObserver | undefined;
    let observed: HTMLElement | undefined;
    function measure(): void {
      const element = field.current;
      if (!element) return;
      const width = element.clientWidth;
      setAnchor((last) => (last?.element === element && last.width === width ? last : { element, width }));
      const Observer = ownerWindow(element).ResizeObserver;
      if (element === observed || !Observer) return;
      observer?.disconnect();
      observer = new Observer(measure);
      observer.observe((observed = element));
    }
    follow.current = measure;
    measure();
    return () => {
      follow.current = undefined;
      observer?.disconnect();
    };
  }, [open]);

  const ref = useCallback((element: HTMLElement | null) => {
    // A ref that is merged anew on each render comes back with the same element.
    if (!element || element === field.current) return;
    field.current = element;
    follow.current?.();
  }, []);

  return { ref, anchor };
}
