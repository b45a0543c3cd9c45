import { ownerWindow } from '../primitives/dom';
import type { Span } from './geometry';

/** The side of the scroller at which the row of tabs starts. */
export type Side = 'left' | 'right' | 'top';

export const NOWHERE: Span = { start: 0, size: 0 };

/** Where a tab lies in the row. Rectangles keep the fractions that offsets lose, but a transform has to be undone. */
export function spanOf(tab: HTMLElement, scroller: HTMLElement, side: Side, scrolled: number): Span {
  const [inner, outer] = [tab.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const length = side === 'top' ? 'height' : 'width';
  if (!inner[length]) return NOWHERE;

  const laidOut = side === 'top' ? scroller.offsetHeight : scroller.offsetWidth;
  const scale = laidOut && Math.abs(outer[length] - laidOut) >= 1 ? outer[length] / laidOut : 1;
  const distance = side === 'right' ? outer.right - inner.right : inner[side] - outer[side];
  const border = parseFloat(ownerWindow(scroller).getComputedStyle(scroller).getPropertyValue(`border-${side}-width`));
  return { start: distance / scale - (border || 0) + scrolled, size: inner[length] / scale };
}
