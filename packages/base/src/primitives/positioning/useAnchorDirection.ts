'use client';
import { useFromAnchor, type Anchor } from './anchor';

// The anchor's own `dir` is about its text.
const directionAround = ({ parentElement }: Partial<Element>): 'ltr' | 'rtl' | undefined =>
  parentElement?.closest('[dir=ltr], [dir=rtl]')?.getAttribute('dir') as 'ltr' | 'rtl' | undefined;

/** The `dir` around an anchor, which a portal would lose. It outlasts the anchor, which is often cleared on closing. */
export const useAnchorDirection = (anchor: Anchor, open: boolean): 'ltr' | 'rtl' | undefined =>
  useFromAnchor(anchor, open, directionAround);
