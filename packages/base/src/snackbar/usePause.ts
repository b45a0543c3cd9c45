'use client';
import { useEffect, useState, type DOMAttributes, type RefObject, type SyntheticEvent } from 'react';
import { ownerDocument, ownerWindow } from '../primitives/dom';
import { useLatest } from '../primitives/effects';
import { joinCleanups, listen } from '../primitives/listen';

export type PauseProps = Pick<DOMAttributes<Element>, 'onBlur' | 'onFocus' | 'onMouseLeave' | 'onMouseOver'>;

interface PauseOptions {
  /** While false, nothing is listened to and nothing pauses. */
  enabled: boolean;
  /** What counts as the user being away from the page. */
  away: 'windowBlur' | 'hiddenTab' | undefined;
  root: RefObject<Element | null>;
  onChange: (paused: boolean) => void;
}

/** The reasons to wait, each with the element that it is about. */
class Holds {
  paused = false;
  private readonly reasons = new Map<string, Node | true>();

  constructor(private readonly onChange: (paused: boolean) => void) {}

  set(reason: string, holder: Node | boolean): void {
    if (holder) this.reasons.set(reason, holder);
    else this.reasons.delete(reason);
    this.review();
  }

  clear(): void {
    this.reasons.clear();
    this.review();
  }

  /** An element that is removed while hovered or focused gets no event to say that it no longer is. */
  review(): void {
    for (const [reason, holder] of this.reasons)
      if (holder !== true && !holder.isConnected) this.reasons.delete(reason);
    if (this.paused === this.reasons.size > 0) return;
    this.paused = !this.paused;
    this.onChange(this.paused);
  }
}

/** Tells when a message's timer should wait: while it is hovered or focused, and while the user is away. */
export function usePause(options: PauseOptions): { isPaused: () => boolean; props: PauseProps } {
  const { enabled, away, root } = options;
  const latest = useLatest(options);
  const [holds] = useState(() => new Holds((paused) => latest.current.onChange(paused)));

  useEffect(() => (enabled ? holds.review() : holds.clear()));

  useEffect(() => {
    if (!enabled || !away) return undefined;
    const back = (): void => holds.set('away', false);
    if (away === 'windowBlur') {
      const view = ownerWindow(root.current);
      return joinCleanups(
        listen(view, 'blur', () => holds.set('away', true)),
        listen(view, 'focus', back),
        back,
      );
    }
    const page = ownerDocument(root.current);
    const look = (): void => holds.set('away', page.visibilityState === 'hidden');
    look();
    return joinCleanups(listen(page, 'visibilitychange', look), back);
  }, [away, enabled, holds, root]);

  const hold = (reason: string) => (event: SyntheticEvent) => holds.set(reason, event.target as Node);
  return {
    isPaused: () => holds.paused,
    props: {
      onMouseOver: hold('hover'),
      onMouseLeave: () => holds.set('hover', false),
      onFocus: hold('focus'),
      onBlur: () => holds.set('focus', false),
    },
  };
}

/** Whether a duration ever ends. A timer that is set beyond 32 bits would fire at once. */
export const isTimed = (duration: number | null | undefined): duration is number =>
  duration !== null && duration !== undefined && duration < 2 ** 31;
