'use client';
import { useEffect, useState } from 'react';
import { listen } from '../primitives/listen';
import { isTriggered, scrollOffsetOf } from './scrollState';

export interface UseScrollTriggerOptions {
  /** Ignores the direction, so that only the threshold counts. */
  disableHysteresis?: boolean | undefined;
  /** What scrolls. The default is the window; with null the trigger is off. */
  target?: Node | Window | null | undefined;
  /** The offset in pixels beyond which the trigger is on. The default is 100. */
  threshold?: number | undefined;
}

/** Whether the user has scrolled down past a threshold, and is not on the way back up. */
export function useScrollTrigger({
  disableHysteresis = false,
  target,
  threshold = 100,
}: UseScrollTriggerOptions = {}): boolean {
  const [triggered, setTriggered] = useState(false);

  useEffect(() => {
    if (target === null) return undefined;
    const scroller = target ?? window;
    let previous = -Infinity;
    const update = (): void => {
      const offset = scrollOffsetOf(scroller);
      setTriggered(isTriggered(offset, previous, threshold, disableHysteresis));
      previous = offset;
    };
    update();
    return listen(scroller, 'scroll', update, { passive: true });
  }, [disableHysteresis, target, threshold]);

  return triggered && target !== null;
}
