import { pageRange, type PageGap, type PageRangeOptions } from './pageRange';

export type PageStep = 'first' | 'previous' | 'next' | 'last';

export interface PageItem {
  /** What the item is: a numbered page, a step from the current one, or a gap. */
  type: 'page' | PageStep | PageGap;
  /** The page that it leads to; null for a gap. */
  page: number | null;
  /** Whether it is the current page. */
  selected: boolean;
  /** Whether it cannot be used. */
  disabled: boolean;
}

export interface PageItemsOptions extends PageRangeOptions {
  /** Disables every item. */
  disabled?: boolean | undefined;
  /** Leaves out the step to the next page. */
  hideNextButton?: boolean | undefined;
  /** Leaves out the step to the previous page. */
  hidePrevButton?: boolean | undefined;
  /** Adds a step to the first page. */
  showFirstButton?: boolean | undefined;
  /** Adds a step to the last page. */
  showLastButton?: boolean | undefined;
}

/** A pagination's items, in reading order. */
export function pageItems(options: PageItemsOptions): PageItem[] {
  const { count, disabled = false, page } = options;
  const step = (shown: boolean | undefined, type: PageStep, target: number, canGo: boolean): PageItem[] =>
    shown ? [{ type, page: target, selected: false, disabled: disabled || !canGo }] : [];

  return [
    ...step(options.showFirstButton, 'first', 1, page > 1),
    ...step(!options.hidePrevButton, 'previous', page - 1, page > 1),
    ...pageRange(options).map((entry): PageItem =>
      typeof entry === 'number'
        ? { type: 'page', page: entry, selected: entry === page, disabled }
        : { type: entry, page: null, selected: false, disabled },
    ),
    ...step(!options.hideNextButton, 'next', page + 1, page < count),
    ...step(options.showLastButton, 'last', Math.ceil(count), page < count),
  ];
}
