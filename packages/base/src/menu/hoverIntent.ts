import { joinCleanups, listen } from '../primitives/listen';
import type { MenuListState } from './MenuContext';

interface Point {
  x: number;
  y: number;
}

type Box = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

// A hand is not exact, so the triangle is a little wider than the straight paths.
const SLACK = 6;
// How long the mouse may rest on another item: while on its way, and once it is not.
const PATIENCE = 300;
const GRACE = 100;

/** Whether a point lies in the triangle from where the mouse left the item to the submenu's near edge. */
export function isHeadingFor(submenu: Box, from: Point, point: Point): boolean {
  const edge = from.x < (submenu.left + submenu.right) / 2 ? submenu.left : submenu.right;
  if (edge === from.x) return false;
  const start = from.x - Math.sign(edge - from.x) * SLACK;
  const progress = (point.x - start) / (edge - start);
  const across = (y: number): number => from.y + (y - from.y) * progress;
  return progress > 0 && point.y >= across(submenu.top - SLACK) && point.y <= across(submenu.bottom + SLACK);
}

export interface OpenSubmenu {
  parent: MenuListState;
  item: HTMLElement;
  getSurface: () => HTMLElement | null;
  /** Where the mouse last was on the item. */
  origin: { readonly current: Point | undefined };
  onLeave: (event: Event) => void;
}

/** Reports when the mouse has settled on another part of the parent list. Returns the way to stop. */
export function watchMouseLeaving({ parent, item, getSurface, origin, onLeave }: OpenSubmenu): () => void {
  const list = parent.element.current!;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stay(): void {
    clearTimeout(timer);
    timer = undefined;
    parent.aiming = false;
  }

  function onPointerMove(event: PointerEvent): void {
    const surface = getSurface();
    const path = event.composedPath();
    if (event.pointerType === 'touch' || !surface || path.includes(item) || path.includes(surface)) return stay();
    const point = { x: event.clientX, y: event.clientY };
    const aiming = origin.current !== undefined && isHeadingFor(surface.getBoundingClientRect(), origin.current, point);
    if (!aiming && !parent.aiming && timer !== undefined) return;
    stay();
    parent.aiming = aiming;
    timer = setTimeout(
      () => {
        stay();
        onLeave(event);
      },
      aiming ? PATIENCE : GRACE,
    );
  }

  return joinCleanups(listen(list, 'pointermove', onPointerMove), listen(list, 'pointerleave', stay), stay);
}
