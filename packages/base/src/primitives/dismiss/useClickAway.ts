'use client';
import { useEffect, useRef, type Ref, type SyntheticEvent } from 'react';
import { ownerDocument } from '../dom';
import { useLatest } from '../effects';
import { joinCleanups, listen } from '../listen';
import { mergeInto, type PropGetter } from '../mergeProps/mergeProps';

export interface UseClickAwayOptions {
  /** Called for a click or tap outside the element. */
  onClickAway: (event: MouseEvent | TouchEvent) => void;
  /** While false, nothing is listened to. The default is true. */
  enabled?: boolean | undefined;
  /** Counts portals inside the element as outside. */
  disableReactTree?: boolean | undefined;
  /** The mouse event to listen for, or false for none. The default is `onClick`. */
  mouseEvent?: 'onClick' | 'onMouseDown' | 'onMouseUp' | 'onPointerDown' | 'onPointerUp' | false | undefined;
  /** The touch event to listen for, or false for none. The default is `onTouchEnd`. */
  touchEvent?: 'onTouchStart' | 'onTouchEnd' | false | undefined;
}

export interface UseClickAwayResult {
  /** Props for the element whose outside is watched. */
  getRootProps: PropGetter<{ ref: Ref<never> }>;
}

function isOnPageScrollbar(event: Event, { documentElement: page }: Document): boolean {
  const { clientX, clientY } = event as MouseEvent;
  return page.clientWidth > 0 && (clientX > page.clientWidth || clientY > page.clientHeight);
}

/** Reports clicks and taps outside an element. It is not a layer: every such hook hears every click. */
export function useClickAway(options: UseClickAwayOptions): UseClickAwayResult {
  const { enabled = true, mouseEvent = 'onClick', touchEvent = 'onTouchEnd' } = options;
  const latest = useLatest(options);
  const ref = useRef<Element>(null);
  const eventInside = useRef<Event>(undefined);

  useEffect(() => {
    if (!enabled) return;
    const document = ownerDocument(ref.current);
    // The click that mounted the element is still bubbling, but its capture phase is over.
    const begun = new WeakSet<Event>();
    let scrolled = false;

    function report(event: MouseEvent | TouchEvent): void {
      const { disableReactTree, onClickAway } = latest.current;
      if (!begun.has(event) || !ref.current || (scrolled && event.type === 'touchend')) return;
      if (event.composedPath().includes(ref.current) || (!disableReactTree && eventInside.current === event)) return;
      if (!isOnPageScrollbar(event, document)) onClickAway(event);
    }

    const watch = (handlerName: string): (() => void) => {
      const type = handlerName.slice(2).toLowerCase();
      const stopCapture = listen(document, type, (event) => begun.add(event), { capture: true });
      return joinCleanups(stopCapture, listen(document, type, report));
    };
    const track = (type: string, moved: boolean): (() => void) =>
      listen(document, type, () => (scrolled = moved), { passive: true, capture: moved || type === 'touchstart' });

    return joinCleanups(
      mouseEvent && watch(mouseEvent),
      touchEvent && watch(touchEvent),
      touchEvent === 'onTouchEnd' &&
        joinCleanups(track('touchstart', false), track('touchmove', true), track('touchend', false)),
    );
  }, [enabled, latest, mouseEvent, touchEvent]);

  function getRootProps(external?: object): object {
    const own: Record<string, unknown> = { ref };
    const markInside = (event: SyntheticEvent): void => void (eventInside.current = event.nativeEvent);
    if (mouseEvent) own[mouseEvent] = markInside;
    if (touchEvent) own[touchEvent] = markInside;
    return mergeInto(own, external);
  }

  return { getRootProps: getRootProps as UseClickAwayResult['getRootProps'] };
}
