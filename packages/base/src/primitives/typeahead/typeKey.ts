import type { RefObject } from 'react';
import { extendTypeahead, matchTypeahead, type TypeaheadQuery } from './typeahead';

/** Adds a key to a widget's query, and returns the item that it leads to. A space that leads nowhere ends the query. */
export function typeKey<Item>(
  query: RefObject<TypeaheadQuery | undefined>,
  key: string,
  items: readonly Item[],
  from: number,
  labelOf: (item: Item) => string | undefined,
): Item | undefined {
  query.current = extendTypeahead(query.current, key, Date.now());
  const match = matchTypeahead(items, from, query.current, labelOf);
  if (!match && key === ' ') query.current = undefined;
  return match;
}
