'use client';
import { useMemo } from 'react';

let opened = 0;

/**
 * A number that is higher for whatever opened later. It is drawn while rendering, where a parent comes before its
 * child: effects run the other way round, and would put a child that opens with its parent underneath.
 */
export const useOpeningOrder = (open: boolean): number => useMemo(() => (open ? ++opened : 0), [open]);

/** Adds an entry to a stack whose last entry is the top, and returns the function that removes it. */
export function addInOrder<Entry extends { order: number }>(stack: Entry[], entry: Entry): () => void {
  stack.splice(stack.findLastIndex(({ order }) => order <= entry.order) + 1, 0, entry);
  return () => {
    if (stack.includes(entry)) stack.splice(stack.indexOf(entry), 1);
  };
}
