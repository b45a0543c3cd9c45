import { ownerWindow } from '../primitives/dom';
import type { Span } from './geometry';

/** The side of the scroller at which the row of tabs starts. */
export type Side = 'left' | 'right' | 'top';

export function scrollPosition(scroller: HTMLElement, side: Side): number {
  if (side === 'top') return scroller.scrollTop;
  return side === 'right' ? -scroller.scrollLeft : scroller.scrollLeft;
}

export function setScrollPosition(scroller: HTMLElement, side: Side, position: number): void {
  if (side === 'top') scroller.scrollTop = position;
  else scroller.scrollLeft = side === 'right' ? -position : position;
}

export const totalSize = (scroller: HTMLElement, side: Side): number =>
  side === 'top' ? scroller.scrollHeight : scroller.scrollWidth;

/** The part of the row that shows. */
export const viewOf = (scroller: HTMLElement, side: Side): Span => ({
  start: scrollPosition(scroller, side),
  size: side === 'top' ? scroller.clientHeight : scroller.clientWidth,
});

/** Where a tab lies in the row. Rectangles keep the fractions that offsets lose, but a transform has to be undone. */
export function spanOf(tab: HTMLElement, scroller: HTMLElement, side: Side): Span {
  const [inner, outer] = [tab.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const length = side === 'top' ? 'height' : 'width';
  if (!inner[length]) return { start: 0, size: 0 };

  const laidOut = side === 'top' ? scroller.offsetHeight : scroller.offsetWidth;
  const scale = laidOut && Math.abs(outer[length] - laidOut) >= 1 ? outer[length] / laidOut : 1;
  const distance = side === 'right' ? outer.right - inner.right : inner[side] - outer[side];
  return {
    start: distance / scale - borderAt(scroller, side) + scrollPosition(scroller, side),
    size: inner[length] / scale,
  };
}

function borderAt(element: HTMLElement, side: Side): number {
  return parseFloat(ownerWindow(element).getComputedStyle(element).getPropertyValue(`border-${side}-width`)) || 0;
}
