export interface PageRangeOptions {
  /** How many pages always show at each end. The default is 1. */
  boundaryCount?: number | undefined;
  /** How many pages there are. */
  count: number;
  /** The current page, counted from 1. */
  page: number;
  /** How many pages show on each side of the current one. The default is 1. */
  siblingCount?: number | undefined;
}

export type PageGap = 'start-ellipsis' | 'end-ellipsis';

const pagesFrom = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);

/**
 * The pages to offer, with a gap where two or more are left out.
 * Its length does not depend on the page, so the controls around it stay where they are.
 */
export function pageRange(options: PageRangeOptions): (number | PageGap)[] {
  const { boundaryCount: ends = 1, page, siblingCount: siblings = 1 } = options;
  // Counts are often a quotient, and NaN until the total has loaded.
  const count = Math.ceil(options.count) || 0;
  const middle = 2 * siblings + 1;
  // An end with no gap after it takes the gap's place and the middle's too.
  const run = ends + 1 + middle;
  if (count <= run + 1 + ends) return pagesFrom(1, count);

  const lastPages = (length: number): number[] => pagesFrom(count - length + 1, length);
  if (page + siblings <= run) return [...pagesFrom(1, run), 'end-ellipsis', ...lastPages(ends)];
  if (page - siblings > count - run) return [...pagesFrom(1, ends), 'start-ellipsis', ...lastPages(run)];
  return [
    ...pagesFrom(1, ends),
    'start-ellipsis',
    ...pagesFrom(page - siblings, middle),
    'end-ellipsis',
    ...lastPages(ends),
  ];
}
