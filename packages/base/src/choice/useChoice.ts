'use client';
import { useCallback, useId, useMemo, useState } from 'react';
import { useCollection, useCollectionItem, type Collection, type CollectionItem } from '../primitives/collection';
import type { AnyElementRef } from '../primitives/refs';
import { firstIndexOf, NO_POSITIONS, positionsOf, samePositions, type Seated } from './positions';

export interface ChoiceItemData extends Seated {
  disabled: boolean;
  selected: boolean;
  value: unknown;
}

/** What a list shares with its items. Hand it down through context. */
export interface Choice {
  /** The list's items. */
  collection: Collection<ChoiceItemData>;
  /** The index of each item without a value, by its id. */
  indexes: Record<string, number | undefined>;
  /** The list's value. */
  value: unknown;
}

export interface UseChoiceResult {
  /** The first argument of `useChoiceItem`. */
  choice: Choice;
  /** The index of the first item in a seat. */
  indexOfSeat: (seat: number) => number;
}

/**
 * One value among those of a list's items, where an item without a value stands for its index.
 * `onSettled` runs before paint, after each change, once every item knows its index.
 */
export function useChoice(
  value: unknown,
  onSettled?: (items: CollectionItem<ChoiceItemData>[]) => void,
): UseChoiceResult {
  const [positions, setPositions] = useState(NO_POSITIONS);
  const collection = useCollection<ChoiceItemData>((committed) => {
    const items = committed.items();
    const next = positionsOf(items.map(({ data }) => data));
    if (samePositions(next, positions)) onSettled?.(items);
    else setPositions(next);
  });
  return {
    choice: useMemo(() => ({ collection, indexes: positions.indexes, value }), [collection, positions, value]),
    indexOfSeat: useCallback((seat) => firstIndexOf(positions, seat), [positions]),
  };
}

export interface UseChoiceItemOptions {
  /** Whether it is out of use. */
  disabled?: boolean | undefined;
  /** Which of the list's children holds the item. Give it if children that hold no item should take an index too. */
  seat?: number | undefined;
  /** Whether it is selected, while it is in no list. */
  selected?: boolean | undefined;
  /** What it stands for. The default is its index, which is unknown on a server. */
  value?: unknown;
}

export interface UseChoiceItemResult {
  /** Tells it from the other items. */
  id: string;
  /** The ref for its element. */
  ref: AnyElementRef;
  /** Whether the list has its value. */
  selected: boolean;
  /** Its own value, or its index. */
  value: unknown;
}

/** An item at any depth inside a list that calls `useChoice`. */
export function useChoiceItem(choice: Choice | undefined, options: UseChoiceItemOptions = {}): UseChoiceItemResult {
  const { disabled = false, seat } = options;
  const id = useId();
  const implicit = options.value === undefined;
  const value = implicit ? choice?.indexes[id] : options.value;
  const selected = choice ? value !== undefined && value === choice.value : Boolean(options.selected);
  const ref = useCollectionItem(choice?.collection, { disabled, id, implicit, seat, selected, value });
  return { id, ref, selected, value };
}
