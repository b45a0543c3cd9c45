'use client';
import { useState, type RefCallback } from 'react';
import { contains, ownerWindow } from '../dom';
import { useLatest, useLayoutEffectOnClient } from '../effects';
import { joinCleanups, listen } from '../listen';
import { isDetached, resolveAnchor, useAnchorWarning, type Anchor } from './anchor';
import { placeByOrigin, pointOfOrigin, type Origin, type Point } from './originPlacement';

export interface UseOriginPlacementOptions {
  /** Whether the popup is showing. A closing one stays where it is. */
  open: boolean;
  /** What the popup is placed against. The default is the body. */
  anchor?: Anchor;
  /** A point in the viewport to use instead of the anchor, or `none` to leave `top` and `left` to CSS. */
  position?: Point | 'none' | undefined;
  /** The point of the anchor that the popup meets. The default is the top left corner. */
  anchorOrigin?: Origin | undefined;
  /** The point of the popup that meets the anchor. The default is the top left corner. */
  transformOrigin?: Origin | undefined;
  /** The least distance from the viewport's edges, or null for no limit. The default is 16. */
  margin?: number | null | undefined;
  /** Follows the anchor as the page scrolls. */
  followScroll?: boolean | undefined;
  /** The component's name, for warnings. */
  name?: string | undefined;
}

export interface UseOriginPlacementResult {
  /** The ref for the popup, which must be positioned relative to the viewport. */
  ref: RefCallback<HTMLElement>;
  /** Places the popup again, after its content has changed size. */
  update: () => void;
}

const TOP_LEFT: Origin = { vertical: 'top', horizontal: 'left' };

function targetOf(popup: HTMLElement, options: UseOriginPlacementOptions): Point | undefined {
  const anchor = resolveAnchor(options.anchor);
  const rect = (anchor ?? popup.ownerDocument.body).getBoundingClientRect();
  // A popup whose anchor has gone stays where it is, rather than jump to the corner.
  if (popup.style.top && isDetached(anchor) && !rect.width) return undefined;
  return pointOfOrigin(rect, options.anchorOrigin ?? TOP_LEFT);
}

function place(popup: HTMLElement, options: UseOriginPlacementOptions): void {
  const { position, transformOrigin: origin = TOP_LEFT, margin = 16 } = options;
  // Unlike a bounding rectangle, these ignore the scale of an opening transition.
  const size = { width: popup.offsetWidth, height: popup.offsetHeight };
  let pivot = pointOfOrigin({ top: 0, left: 0, ...size }, origin);
  if (position !== 'none') {
    const target = position ?? targetOf(popup, options);
    if (!target) return;
    const { innerWidth: width, innerHeight: height } = ownerWindow(popup);
    const { top, left, transformOrigin } = placeByOrigin({ target, size, origin, viewport: { width, height }, margin });
    popup.style.top = `${top}px`;
    popup.style.left = `${left}px`;
    pivot = transformOrigin;
  }
  popup.style.transformOrigin = `${pivot.left}px ${pivot.top}px`;
}

/** Places a popup by laying one of its points on a point of the anchor. It is pushed into view, and never flips. */
export function useOriginPlacement(options: UseOriginPlacementOptions): UseOriginPlacementResult {
  const { open, followScroll, name = 'useOriginPlacement' } = options;
  const latest = useLatest(options);
  useAnchorWarning(name, open && !options.position ? options.anchor : undefined);

  // The popup arrives through its ref, since a portal may mount it without a render of ours.
  const [placer] = useState(() => {
    let popup: HTMLElement | null = null;
    let unwatch: (() => void) | undefined;

    function update(): void {
      if (popup && latest.current.open) place(popup, latest.current);
    }
    function onScroll({ target }: Event): void {
      if (!(target as Node).nodeType || !contains(popup, target as Node)) update();
    }
    function watch(): void {
      unwatch?.();
      unwatch = undefined;
      if (!popup || !latest.current.open) return;
      const view = ownerWindow(popup);
      unwatch = joinCleanups(
        listen(view, 'resize', update),
        latest.current.followScroll && listen(view, 'scroll', onScroll, { capture: true, passive: true }),
      );
    }
    function ref(element: HTMLElement | null): void {
      popup = element;
      watch();
      update();
    }
    return { ref, update, watch };
  });

  useLayoutEffectOnClient(() => placer.watch(), [placer, open, followScroll]);
  useLayoutEffectOnClient(() => placer.update());
  return placer;
}
