'use client';
import { useReducer, useRef, useState } from 'react';
import { useLayoutEffectOnClient } from '../effects';
import type { AnyElementRef } from '../refs';
import { Collection } from './Collection';

/**
 * A collection for a widget to hand to its items through context. `onCommit` runs before paint, after each render of
 * the widget and whenever its items have changed: once, however many did.
 */
export function useCollection<Data extends object>(
  onCommit?: (collection: Collection<Data>) => void,
): Collection<Data> {
  const [collection] = useState(() => new Collection<Data>());
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useLayoutEffectOnClient(() => {
    if (!onCommit) return undefined;
    onCommit(collection);
    return collection.subscribe(renderAgain);
  });
  return collection;
}

/** Keeps an item in its collection, if it has one. Put the returned ref on the item's element. */
export function useCollectionItem<Data extends object>(
  collection: Collection<Data> | null | undefined,
  data: Data,
): AnyElementRef {
  const ref = useRef<HTMLElement>(null) as AnyElementRef;
  useLayoutEffectOnClient(() => collection?.set(ref, data));
  useLayoutEffectOnClient(() => () => collection?.delete(ref), [collection]);
  return ref;
}
