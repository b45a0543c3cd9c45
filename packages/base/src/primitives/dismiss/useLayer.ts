'use client';
import { useEffect, useState, type KeyboardEvent, type KeyboardEventHandler } from 'react';
import { ownerDocument } from '../dom';
import { useLatest } from '../effects';
import { joinCleanups, listen } from '../listen';
import type { CancellableEvent } from '../mergeProps/mergeProps';
import { addInOrder, useOpeningOrder } from '../openingOrder';
import { layers, offered, offerEscape, type LayerOptions } from './layerStack';

/** `useDismiss` for a layer that no outside press closes. `watch` adds listeners to each of its documents. */
export function useLayer(options: LayerOptions, watch?: (document: Document) => () => void): void {
  const { open } = options;
  const latest = useLatest(options);
  const order = useOpeningOrder(open);
  const [documents] = useState(() => new Map<Document, () => void>());

  useEffect(() => {
    if (!open) return undefined;
    const remove = addInOrder(layers, { order, documents, options: latest });
    return () => {
      joinCleanups(remove, ...documents.values())();
      documents.clear();
    };
  }, [documents, latest, open, order]);

  // A portal's elements, and so their document, are known only some renders after opening.
  const whileOpen = open && options;
  useEffect(() => {
    if (!whileOpen) return;
    for (const document of [null, ...(whileOpen.getElements?.() ?? [])].map(ownerDocument)) {
      if (documents.has(document)) continue;
      // Where React's root is the document, a control that stopped the key has not kept it from this listener.
      const onKeyDown = (event: globalThis.KeyboardEvent): boolean => event.cancelBubble || offerEscape(event, event);
      documents.set(document, joinCleanups(listen(document, 'keydown', onKeyDown), watch?.(document)));
    }
  }, [documents, watch, whileOpen]);
}

/** Adds to a popup's props the handler that keeps its Escape from React ancestors. */
export function withEscape<Props extends object>(props: Props): Props {
  const theirs = (props as { onKeyDown?: KeyboardEventHandler }).onKeyDown;
  return Object.assign(props, {
    onKeyDown(event: CancellableEvent<KeyboardEvent>) {
      theirs?.(event);
      // A key that the user's handler has claimed is kept from every layer.
      if (event.defaultMuiPrevented) offered.add(event.nativeEvent);
      else if (offerEscape(event, event.nativeEvent)) event.stopPropagation();
    },
  });
}
