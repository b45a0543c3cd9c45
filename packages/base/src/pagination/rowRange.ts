export interface RowRangeOptions {
  /** How many rows there are, or -1 if that is unknown. */
  count: number;
  /** The current page, counted from 0. */
  page: number;
  /** How many rows a page holds, or -1 for all. */
  rowsPerPage: number;
}

export interface RowRange {
  /** The page's first row, counted from 1; or 0 if there are no rows. */
  from: number;
  /** The page's last row. */
  to: number;
  /** The last page, counted from 0; or Infinity if the count is unknown. */
  lastPage: number;
}

/** The rows that one page of a table shows. */
export function rowRange({ count, page, rowsPerPage }: RowRangeOptions): RowRange {
  const from = count === 0 ? 0 : page * rowsPerPage + 1;
  const pageEnd = (page + 1) * rowsPerPage;
  if (count === -1) return { from, to: pageEnd, lastPage: Infinity };
  if (rowsPerPage <= 0) return { from: Math.min(count, 1), to: count, lastPage: 0 };
  return { from, to: Math.min(count, pageEnd), lastPage: Math.max(0, Math.ceil(count / rowsPerPage) - 1) };
}
