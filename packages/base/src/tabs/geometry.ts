/** A stretch along the row of tabs, measured from the side at which the row starts. */
export interface Span {
  start: number;
  size: number;
}

// Browsers round scroll positions and sizes, so an end is never reached exactly.
const SLACK = 1;

/** The nearest scroll position at which a tab is in view. Of a tab that cannot fit, it shows the start. */
export function positionToReveal(tab: Span, view: Span): number {
  return Math.min(tab.start, Math.max(view.start, tab.start + tab.size - view.size));
}

export const isInView = (tab: Span, view: Span): boolean => Math.abs(positionToReveal(tab, view) - view.start) < SLACK;

export const hasMoreBefore = (view: Span): boolean => Math.abs(view.start) > SLACK;

export const hasMoreAfter = (view: Span, total: number): boolean => total - Math.abs(view.start) - view.size > SLACK;

/** How far one press of a scroll button goes: as many whole tabs as fit, so that none is passed unseen. */
export function pageSize(tabSizes: readonly number[], viewSize: number): number {
  let page = 0;
  for (const size of tabSizes) {
    if (page + size > viewSize) break;
    page += size;
  }
  return page || viewSize;
}
