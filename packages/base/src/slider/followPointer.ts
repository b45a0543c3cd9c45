import { joinCleanups, listen } from '../primitives/listen';

export interface Point {
  clientX: number;
  clientY: number;
}

interface PointerHandlers {
  onMove: (event: Event, point: Point) => void;
  onEnd: (event: Event) => void;
}

/** Follows one finger, or else the mouse, until it is released. Returns the function that stops following. */
export function followPointer(
  doc: Document,
  finger: { identifier: number } | undefined,
  { onMove, onEnd }: PointerHandlers,
): () => void {
  if (!finger) {
    return joinCleanups(
      // A release outside an iframe or over a native menu sends no event.
      listen<MouseEvent>(doc, 'mousemove', (event) => (event.buttons === 0 ? onEnd(event) : onMove(event, event))),
      listen(doc, 'mouseup', onEnd, { capture: true }),
    );
  }
  const onTouch = (event: TouchEvent): void => {
    const touch = Array.from(event.changedTouches ?? []).find(({ identifier }) => identifier === finger.identifier);
    if (event.type === 'touchmove') {
      if (touch) onMove(event, touch);
    } else if (touch || !event.touches?.length) onEnd(event);
  };
  const types = ['touchmove', 'touchend', 'touchcancel'];
  return joinCleanups(...types.map((type) => listen(doc, type, onTouch, { capture: true, passive: true })));
}
