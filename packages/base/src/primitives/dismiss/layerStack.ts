import type { KeyboardEvent as ReactKeyboardEvent } from 'react';
import { isComposing } from '../dom';
import { joinCleanups, listen } from '../listen';
import { addInOrder } from '../openingOrder';

/** React's event if the key was pressed inside a layer, and the browser's if elsewhere. */
export type DismissKeyEvent = KeyboardEvent | ReactKeyboardEvent;

export interface Layer {
  order: number;
  documents: Document[];
  /** Returns whether the key stops at this layer. */
  takeEscape(event: DismissKeyEvent): boolean;
  /** Returns whether the press stops at this layer. */
  takePress(event: PointerEvent, path: EventTarget[]): boolean;
}

const layers: Layer[] = [];
const listening = new Map<Document, () => void>();
const offered = new WeakSet<Event>();

const topDown = (document: Document): Layer[] => layers.filter((layer) => layer.documents.includes(document)).reverse();

/** Gives Escape to the top layer that wants it, once for each key press. Returns whether one took it. */
export function offerEscape(event: DismissKeyEvent): boolean {
  const native = 'nativeEvent' in event ? event.nativeEvent : event;
  if (event.key !== 'Escape' || isComposing(event) || offered.has(native)) return false;
  offered.add(native);
  const target = event.target as Node;
  return topDown(target.ownerDocument ?? (target as Document)).some((layer) => layer.takeEscape(event));
}

function onKeyDown(event: KeyboardEvent): void {
  // Where React's root is the document, a control that stopped the key has not kept it from this listener.
  if (!event.cancelBubble) offerEscape(event);
}

/** Keeps a key from every layer, after a handler of the user's has claimed it. */
export const withholdEscape = (event: ReactKeyboardEvent): void => void offered.add(event.nativeEvent);

function onPointerDown(event: PointerEvent): void {
  const path = event.composedPath();
  const candidates = topDown(event.currentTarget as Document);
  // At the target, React's capture handlers have marked presses in portals, and nothing has stopped the bubbling yet.
  const decide = (seen: Event): unknown => seen === event && candidates.some((layer) => layer.takePress(event, path));
  if (path[0] === event.currentTarget) decide(event);
  else listen(path[0], event.type, decide, { once: true });
}

/** Puts a layer on the stack, and returns the function that takes it off. Documents have listeners only meanwhile. */
export function addLayer(layer: Layer): () => void {
  const remove = addInOrder(layers, layer);
  for (const document of layer.documents) {
    if (listening.has(document)) continue;
    const stopKeys = listen(document, 'keydown', onKeyDown);
    listening.set(document, joinCleanups(stopKeys, listen(document, 'pointerdown', onPointerDown, { capture: true })));
  }
  return () => {
    remove();
    for (const document of layer.documents) {
      if (topDown(document).length > 0) continue;
      listening.get(document)?.();
      listening.delete(document);
    }
  };
}
