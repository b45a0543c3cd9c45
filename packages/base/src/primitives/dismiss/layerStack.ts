import type { KeyboardEvent as ReactKeyboardEvent, RefObject } from 'react';
import { isComposing } from '../dom';

/** React's event if the key was pressed inside a layer, and the browser's if elsewhere. */
export type DismissKeyEvent = KeyboardEvent | ReactKeyboardEvent;

export interface LayerOptions {
  /** Whether the layer is on the stack. What opened last is on top. */
  open: boolean;
  /** The elements that count as inside, such as the popup and its trigger. Their documents are listened to. */
  getElements?: (() => ReadonlyArray<Element | null | undefined>) | undefined;
  /** Called for Escape while no layer above takes it. Without it, the key goes on to the layer below. */
  onEscape?: ((event: DismissKeyEvent) => void) | undefined;
  /** Keeps Escape and presses from the layers below, even without a handler of its own. */
  modal?: boolean | undefined;
}

export interface Layer {
  order: number;
  /** The documents that it listens to, each with the function that stops that. */
  documents: Map<Document, () => void>;
  options: Readonly<RefObject<LayerOptions>>;
}

export const layers: Layer[] = [];

/** Every layer hears an event, and the first offers it to them all. */
export const offered = new WeakSet<Event>();

export const topDown = (document: Document): Layer[] =>
  layers.filter((layer) => layer.documents.has(document)).reverse();

/** Gives Escape to the top layer that wants it, once for each key press. Returns whether one took it. */
export function offerEscape(event: DismissKeyEvent, native: Event): boolean {
  if (event.key !== 'Escape' || isComposing(event) || offered.has(native)) return false;
  offered.add(native);
  const target = event.target as Node;
  return topDown(target.ownerDocument ?? (target as Document)).some(({ options }) => {
    const { onEscape, modal } = options.current;
    onEscape?.(event);
    return onEscape || modal;
  });
}
