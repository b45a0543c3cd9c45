import type { ElementType } from 'react';

const ROLES = {
  table: { role: 'table' },
  thead: { role: 'rowgroup' },
  tbody: { role: 'rowgroup' },
  tfoot: { role: 'rowgroup' },
  tr: { role: 'row' },
} as const;

export type TablePartTag = keyof typeof ROLES;

/** The role that a part of a table needs when it is rendered as something other than its own tag. */
export const tablePartAttributes = (tag: TablePartTag, element: ElementType = tag): { role: string } | undefined =>
  element === tag ? undefined : ROLES[tag];

export interface CellOptions {
  /** The element or component that the cell renders. */
  element: ElementType;
  /** Whether the cell is in the table's head. */
  inHead: boolean;
  /** The cells that this one heads. The default in the head is its column. */
  scope?: string | undefined;
  /** The order of the rows, if they are sorted by this cell's column. */
  sortDirection?: 'asc' | 'desc' | false | undefined;
}

export interface CellAttributes {
  'aria-sort': 'ascending' | 'descending' | undefined;
  scope: string | undefined;
}

const SORT_ORDERS = { asc: 'ascending', desc: 'descending' } as const;

/** What a cell tells assistive technology. HTML allows no `scope` on a `td`. */
export const cellAttributes = ({ element, inHead, scope, sortDirection }: CellOptions): CellAttributes => ({
  'aria-sort': sortDirection ? SORT_ORDERS[sortDirection] : undefined,
  scope: element === 'td' ? undefined : scope || (inHead ? 'col' : undefined),
});
