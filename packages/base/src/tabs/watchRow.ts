import type { RefObject } from 'react';
import type { Choice } from '../choice';
import { isRtl, ownerWindow, prefersReducedMotion, type ReducedMotionMode } from '../primitives/dom';
import { joinCleanups, listen } from '../primitives/listen';
import { hasMoreAfter, hasMoreBefore, isInView, pageSize, positionToReveal, type Span } from './geometry';
import { NOWHERE, spanOf, type Side } from './measure';

export interface Row {
  context: { choice: Choice };
  duration: number;
  orientation: 'horizontal' | 'vertical';
  reducedMotion: ReducedMotionMode | undefined;
  rtl: boolean | undefined;
}

/** The selected tab's span, and what is around it. */
export interface RowLayout extends Span {
  canScrollBack: boolean;
  canScrollForward: boolean;
  /** The row has a box, which it lacks in a hidden panel. */
  shown: boolean;
  side: Side;
}

export interface RowWatcher {
  element: HTMLElement;
  scrollByPage(direction: 1 | -1): void;
  stop(): void;
  update(): void;
}

/** Measures a row of tabs, and keeps the selected one in view until the user scrolls away from it. */
export function watchRow(
  element: HTMLElement,
  row: Readonly<RefObject<Row>>,
  onLayout: (layout: RowLayout) => void,
): RowWatcher {
  const window = ownerWindow(element);
  const sizes = window.ResizeObserver && new window.ResizeObserver(update);
  const order = new window.MutationObserver(update);
  let watched = new Set<Element>();
  let tabs: HTMLElement[] = [];
  let side: Side = 'left';
  let lastSelected: HTMLElement | undefined;
  let following = true;
  /** The last scroll position that we saw or set. Any other is the user's doing. */
  let position = 0;
  /** The sizes for which the selected tab was last brought into view. */
  let lastExtent = '';
  let frame: number | undefined;

  const lengthOf = (box: HTMLElement, kind: 'client' | 'offset' | 'scroll'): number =>
    box[`${kind}${side === 'top' ? 'Height' : 'Width'}`];
  const scrolled = (): number =>
    side === 'top' ? element.scrollTop : side === 'right' ? -element.scrollLeft : element.scrollLeft;
  /** The part of the row that shows. */
  const getView = (): Span => ({ start: scrolled(), size: lengthOf(element, 'client') });

  function halt(): void {
    if (frame !== undefined) window.cancelAnimationFrame(frame);
    frame = undefined;
  }

  function jumpTo(target: number): void {
    element[side === 'top' ? 'scrollTop' : 'scrollLeft'] = side === 'right' ? -target : target;
    position = scrolled();
  }

  function glideTo(target: number): void {
    const { duration, reducedMotion } = row.current;
    halt();
    if (!duration || prefersReducedMotion(element, reducedMotion)) return jumpTo(target);

    const from = (position = scrolled());
    let began: number | undefined;
    const step = (now: number): void => {
      const progress = Math.min(1, (now - (began ??= now)) / duration);
      jumpTo(from + ((target - from) * (1 - Math.cos(Math.PI * progress))) / 2);
      frame = progress < 1 ? window.requestAnimationFrame(step) : undefined;
      // The row may have changed on the way.
      if (progress === 1 && following) update();
    };
    frame = window.requestAnimationFrame(step);
  }

  function follow(selected: HTMLElement | undefined, span: Span): void {
    const view = getView();
    const isNew = selected !== lastSelected;
    if (isNew || view.start !== position) {
      halt();
      following = isNew || isInView(span, view);
    }
    const extent = `${view.size} of ${lengthOf(element, 'scroll')}`;
    if (frame !== undefined || (!isNew && extent === lastExtent)) return;
    lastExtent = extent;
    if (!following || view.size === 0 || isInView(span, view)) return;
    (isNew && lastSelected ? glideTo : jumpTo)(positionToReveal(span, view));
  }

  function update(): void {
    const { context, orientation, rtl } = row.current;
    const items = context.choice.collection.items();
    const selected = items.find(({ data }) => data.selected)?.element;
    tabs = items.map((item) => item.element);
    side = orientation === 'vertical' ? 'top' : isRtl(element, rtl) ? 'right' : 'left';

    order.takeRecords();
    const before = watched;
    watched = new Set([element, ...tabs]);
    for (const box of watched) if (!before.delete(box)) sizes?.observe(box, { box: 'border-box' });
    for (const box of before) sizes?.unobserve(box);

    const span = selected ? spanOf(selected, element, side, scrolled()) : NOWHERE;
    if (span.size > 0) follow(selected, span);
    lastSelected = span.size > 0 ? selected : undefined;

    const view = getView();
    position = view.start;
    onLayout({
      ...span,
      canScrollBack: hasMoreBefore(view),
      canScrollForward: hasMoreAfter(view, lengthOf(element, 'scroll')),
      shown: view.size > 0 || span.size > 0,
      side,
    });
  }

  function scrollByPage(direction: 1 | -1): void {
    const { start, size } = getView();
    const tabSizes = tabs.map((tab) => lengthOf(tab, 'offset'));
    following = false;
    glideTo(start + direction * pageSize(tabSizes, size));
  }

  order.observe(element, { childList: true, subtree: true });
  // An app may turn the page round after it has rendered.
  order.observe(element.ownerDocument, { attributeFilter: ['dir'], subtree: true });
  const stop = joinCleanups(
    halt,
    listen(element, 'scroll', update, { passive: true }),
    // An indicator on its way from a removed tab makes the row seem longer.
    listen(element, 'transitionend', update),
    () => sizes?.disconnect(),
    () => order.disconnect(),
  );
  return { element, scrollByPage, stop, update };
}
