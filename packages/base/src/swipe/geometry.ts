import { ownerWindow } from '../primitives/dom';
import type { ScreenEdge, SwipePoint } from './swipeState';

const isSide = (edge: ScreenEdge): boolean => edge === 'left' || edge === 'right';
/** 1 where the drawer opens towards growing coordinates, and otherwise -1. */
const signOf = (edge: ScreenEdge): number => (edge === 'left' || edge === 'top' ? 1 : -1);

export const sizeOf = (drawer: HTMLElement, edge: ScreenEdge): number =>
  isSide(edge) ? drawer.clientWidth : drawer.clientHeight;

export function pointOf(touch: Touch, time: number, edge: ScreenEdge): SwipePoint {
  // Touches made by tests often have page coordinates only.
  const [x, y] = [touch.clientX ?? touch.pageX ?? 0, touch.clientY ?? touch.pageY ?? 0];
  return { along: signOf(edge) * (isSide(edge) ? x : y), across: isSide(edge) ? y : x, time };
}

/** How far beyond the open drawer a finger is. */
export function gapTo(drawer: HTMLElement, point: SwipePoint, edge: ScreenEdge): number {
  const outerEdge = signOf(edge) * drawer.getBoundingClientRect()[edge];
  return Math.max(0, point.along - outerEdge - sizeOf(drawer, edge));
}

export function transformFor(hidden: number, edge: ScreenEdge): string {
  const offset = `${-signOf(edge) * hidden}px`;
  return isSide(edge) ? `translate(${offset}, 0)` : `translate(0, ${offset})`;
}

/** Whether an element has room to scroll under a finger that travels this way. */
export function canScroll(element: Element, travel: number, edge: ScreenEdge): boolean {
  const side = isSide(edge);
  const room = side ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  if (room <= 0) return false;
  const style = ownerWindow(element).getComputedStyle(element);
  if (!/auto|scroll/.test((side ? style.overflowX : style.overflowY) || style.overflow)) return false;
  // In right-to-left, `scrollLeft` runs from minus the room up to 0.
  const behind = side ? element.scrollLeft + (style.direction === 'rtl' ? room : 0) : element.scrollTop;
  return (signOf(edge) * travel > 0 ? behind : room - behind) >= 1;
}
