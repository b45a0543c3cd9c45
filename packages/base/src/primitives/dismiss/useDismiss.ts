'use client';
import {
  useEffect,
  useRef,
  type DOMAttributes,
  type KeyboardEvent,
  type PointerEvent as ReactPointerEvent,
} from 'react';
import { useLatest } from '../effects';
import { mergeInto, type CancellableEvent, type PropGetter } from '../mergeProps/mergeProps';
import { useOpeningOrder } from '../openingOrder';
import { addLayer, offerEscape, withholdEscape, type DismissKeyEvent } from './layerStack';

export interface UseDismissOptions {
  /** Whether the layer is on the stack. What opened last is on top. */
  open: boolean;
  /** The elements that count as inside, such as the popup and its trigger. Their documents are listened to. */
  getElements?: (() => ReadonlyArray<Element | null | undefined>) | undefined;
  /** Called for Escape while no layer above takes it. Without it, the key goes on to the layer below. */
  onEscape?: ((event: DismissKeyEvent) => void) | undefined;
  /** Called when a pointer goes down outside this layer and every layer above it. */
  onOutsidePress?: ((event: PointerEvent) => void) | undefined;
  /** Keeps Escape and presses from the layers below, even without a handler of its own. */
  modal?: boolean | undefined;
}

export type DismissLayerProps = Pick<DOMAttributes<Element>, 'onKeyDown' | 'onPointerDownCapture'>;

export interface UseDismissResult {
  /** Props for the popup. They make portals inside it count as inside, and keep its Escape from React ancestors. */
  getLayerProps: PropGetter<DismissLayerProps>;
}

/** Joins the one stack of layers that Escape and outside presses dismiss. A closed layer has no listener. */
export function useDismiss(options: UseDismissOptions): UseDismissResult {
  const { open } = options;
  const latest = useLatest(options);
  const order = useOpeningOrder(open);
  const pressInside = useRef<Event>(undefined);
  const layer = useRef<{ documents: Document[]; remove: () => void }>(undefined);

  // A portal's elements, and so their document, are known only some renders after opening.
  const eachOpenRender = open && options;
  useEffect(() => {
    if (!open) return;
    const elements = (): ReadonlyArray<Element | null | undefined> => latest.current.getElements?.() ?? [];
    const documents = [document, ...elements().map((element) => element?.ownerDocument ?? document)];
    if (documents.every((one) => layer.current?.documents.includes(one))) return;
    layer.current?.remove();
    const remove = addLayer({
      order,
      documents,
      takeEscape(event) {
        const { onEscape, modal } = latest.current;
        onEscape?.(event);
        return Boolean(onEscape || modal);
      },
      takePress(event, path) {
        if (pressInside.current === event || elements().some((element) => element && path.includes(element)))
          return true;
        latest.current.onOutsidePress?.(event);
        return Boolean(latest.current.modal);
      },
    });
    layer.current = { documents, remove };
  }, [open, order, latest, eachOpenRender]);

  useEffect(
    () => () => {
      layer.current?.remove();
      layer.current = undefined;
    },
    [order],
  );

  function getLayerProps(external?: DismissLayerProps): DismissLayerProps {
    if (!open) return { ...external };
    const onPointerDownCapture = (event: ReactPointerEvent): void => void (pressInside.current = event.nativeEvent);
    const theirs = external?.onKeyDown;
    return Object.assign(mergeInto({ onPointerDownCapture }, external), {
      onKeyDown(event: CancellableEvent<KeyboardEvent>) {
        theirs?.(event);
        if (event.defaultMuiPrevented) withholdEscape(event);
        else if (offerEscape(event)) event.stopPropagation();
      },
    });
  }

  return { getLayerProps: getLayerProps as UseDismissResult['getLayerProps'] };
}
