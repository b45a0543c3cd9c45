'use client';
import { useRef, type DOMAttributes, type PointerEvent as ReactPointerEvent, type RefObject } from 'react';
import { listen } from '../listen';
import { mergeInto, type PropGetter } from '../mergeProps/mergeProps';
import { offered, topDown, type Layer, type LayerOptions } from './layerStack';
import { useLayer, withEscape } from './useLayer';

export interface UseDismissOptions extends LayerOptions {
  /** Called when a pointer goes down outside this layer and every layer above it. */
  onOutsidePress?: ((event: PointerEvent) => void) | undefined;
}

export type DismissLayerProps = Pick<DOMAttributes<Element>, 'onKeyDown' | 'onPointerDownCapture'>;

export interface UseDismissResult {
  /** Props for the popup. They make portals inside it count as inside, and keep its Escape from React ancestors. */
  getLayerProps: PropGetter<DismissLayerProps>;
}

interface PressOptions extends UseDismissOptions {
  /** The last press in the layer's React tree, which takes in its portals. */
  pressInside?: RefObject<Event | undefined>;
}

/** Returns whether the press stops at this layer. */
function takePress({ options }: Layer, event: PointerEvent, path: EventTarget[]): boolean | undefined {
  const { getElements, modal, onOutsidePress, pressInside }: PressOptions = options.current;
  if (pressInside?.current === event || getElements?.().some((element) => element && path.includes(element)))
    return true;
  onOutsidePress?.(event);
  return modal;
}

function watchPresses(document: Document): () => void {
  function onPointerDown(event: PointerEvent): void {
    if (offered.has(event)) return;
    offered.add(event);
    const path = event.composedPath();
    const candidates = topDown(document);
    // At the target, React's capture handlers have marked presses in portals, and nothing has stopped the bubbling yet.
    const decide = (seen: Event): unknown =>
      seen === event && candidates.some((layer) => takePress(layer, event, path));
    if (path[0] === document) decide(event);
    else listen(path[0], event.type, decide, { once: true });
  }
  return listen(document, 'pointerdown', onPointerDown, { capture: true });
}

/** Joins the one stack of layers that Escape and outside presses dismiss. A closed layer has no listener. */
export function useDismiss(options: UseDismissOptions): UseDismissResult {
  const pressInside = useRef<Event>(undefined);
  const layer: PressOptions = { ...options, pressInside };
  useLayer(layer, watchPresses);

  function getLayerProps(external?: DismissLayerProps): DismissLayerProps {
    if (!options.open) return { ...external };
    const onPointerDownCapture = (event: ReactPointerEvent): void => void (pressInside.current = event.nativeEvent);
    return withEscape(mergeInto({ onPointerDownCapture }, external));
  }

  return { getLayerProps: getLayerProps as UseDismissResult['getLayerProps'] };
}
