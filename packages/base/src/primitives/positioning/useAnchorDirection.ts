'use client';
import { useState } from 'react';
import { resolveAnchor, type Anchor, type VirtualAnchor } from './anchor';

/** The `dir` around an anchor, which a portal would lose. It outlasts the anchor, which is often cleared on closing. */
export function useAnchorDirection(anchor: Anchor, open: boolean): 'ltr' | 'rtl' | undefined {
  const [last, setLast] = useState<'ltr' | 'rtl'>();
  const resolved = open && typeof document !== 'undefined' && resolveAnchor(anchor);
  if (!resolved) return last;
  // The anchor's own `dir` is about its text.
  const { parentElement } = ((resolved as VirtualAnchor).contextElement ?? resolved) as Partial<Element>;
  const dir = parentElement?.closest<HTMLElement>('[dir=ltr], [dir=rtl]')?.getAttribute('dir') as typeof last;
  if (dir !== last) setLast(dir);
  return dir;
}
