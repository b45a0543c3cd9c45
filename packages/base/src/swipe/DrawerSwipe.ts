import type { TouchEvent as ReactTouchEvent } from 'react';
import { flushSync } from 'react-dom';
import { contains, isRtl, ownerDocument } from '../primitives/dom';
import { joinCleanups, listen } from '../primitives/listen';
import type { CancellableEvent } from '../primitives/mergeProps';
import { canScroll, gapTo, pointOf, sizeOf, transformFor } from './geometry';
import {
  endSwipe,
  moveSwipe,
  startSwipe,
  type ScreenEdge,
  type SwipePoint,
  type SwipeState,
  type SwipeThresholds,
} from './swipeState';

export interface UseSwipeableDrawerOptions extends SwipeThresholds {
  /** Whether the drawer is open. */
  open: boolean;
  /** The edge of the screen that holds the drawer. `start` and `end` follow the drawer's direction. */
  edge: ScreenEdge | 'start' | 'end';
  /** Called when a swipe opens the drawer. */
  onOpen?: ((event: TouchEvent) => void) | undefined;
  /** Called when a swipe closes the drawer. */
  onClose?: ((event: TouchEvent) => void) | undefined;
  /** Lets a swipe start on a part of the closed drawer that shows; a function decides for each touch. */
  allowSwipeInChildren?:
    boolean | ((event: TouchEvent, swipeArea: HTMLDivElement, paper: HTMLDivElement) => boolean) | undefined;
  /** Stops the backdrop from fading with the swipe, which is lighter on slow devices. */
  disableBackdropTransition?: boolean | undefined;
  /** Stops a touch at the edge from showing a strip of the drawer as a hint. */
  disableDiscovery?: boolean | undefined;
  /** Lets swipes only close the drawer. */
  disableSwipeToOpen?: boolean | undefined;
  /** The CSS `transition` with which a property moves while no finger drags it. */
  getTransition?: ((property: 'opacity' | 'transform') => string) | undefined;
}

const HINT = 20;

function screenEdgeOf(edge: UseSwipeableDrawerOptions['edge'], drawer: Element): ScreenEdge {
  if (edge !== 'start' && edge !== 'end') return edge;
  return (edge === 'start') === isRtl(drawer) ? 'right' : 'left';
}

/** Follows one finger, and moves the drawer by inline styles, so that a swipe renders only at its two ends. */
export class DrawerSwipe {
  readonly drawer: { current: HTMLDivElement | null } = { current: null };
  readonly backdrop: { current: HTMLElement | null } = { current: null };
  readonly area: { current: HTMLDivElement | null } = { current: null };
  private state: SwipeState | undefined;
  private edge: ScreenEdge = 'left';
  private touchId: number | undefined;
  /** The elements under the finger, up to the drawer. */
  private touched: Element[] = [];

  constructor(
    private readonly options: { readonly current: UseSwipeableDrawerOptions },
    private readonly setSwiping: (swiping: boolean) => void,
  ) {}

  readonly start = (reactEvent: ReactTouchEvent): void => {
    const { disableDiscovery, edge: given, open } = this.options.current;
    const event = reactEvent.nativeEvent;
    const drawer = this.drawer.current;
    const touch = event.changedTouches?.[0] ?? event.touches?.[0];
    if (!drawer || !touch || (this.state && event.touches.length > 1) || !this.accepts(reactEvent, drawer)) return;

    // The drawer's own transition sets its styles first, and the swipe's replace them.
    if (!open) flushSync(() => this.setSwiping(true));
    const edge = (this.edge = screenEdgeOf(given, drawer));
    const path = event.composedPath() as Element[];
    this.touched = path.slice(0, path.indexOf(drawer) + 1);
    this.touchId = touch.identifier;
    const point = pointOf(touch, event.timeStamp, edge);
    const size = sizeOf(drawer, edge);
    const shown = open ? size : Math.min(size, disableDiscovery ? 0 : HINT);
    const slack = open && this.touched.length === 0 ? gapTo(drawer, point, edge) : 0;
    this.state = startSwipe(point, { shown, size, slack, wasOpen: open });
    if (!open) this.show(this.state, true);
  };

  /** Returns the function that stops listening. */
  listen(): () => void {
    const document = ownerDocument(this.drawer.current);
    return joinCleanups(
      listen(document, 'touchmove', this.move, { passive: false }),
      listen(document, 'touchend', this.end, { capture: true }),
      listen(document, 'touchcancel', this.end, { capture: true }),
    );
  }

  private accepts(reactEvent: ReactTouchEvent, drawer: HTMLDivElement): boolean {
    const { allowSwipeInChildren: allow, disableSwipeToOpen, open } = this.options.current;
    const { currentTarget, nativeEvent, target } = reactEvent;
    if ([reactEvent, nativeEvent].some((event) => (event as CancellableEvent<object>).defaultMuiPrevented))
      return false;
    // React also bubbles touches out of portals, such as a drawer inside this one.
    if (!contains(currentTarget, target as Node)) return false;
    if (open || disableSwipeToOpen) return open;
    if (currentTarget === this.area.current) return true;
    return typeof allow === 'function' ? allow(nativeEvent, this.area.current!, drawer) : Boolean(allow);
  }

  private pointIn(event: TouchEvent): SwipePoint | undefined {
    const touches = [...(event.changedTouches ?? []), ...(event.type === 'touchmove' ? event.touches : [])];
    const touch = touches.find(({ identifier }) => identifier === this.touchId);
    return touch && pointOf(touch, event.timeStamp, this.edge);
  }

  private readonly move = (event: TouchEvent): void => {
    const point = this.state && this.pointIn(event);
    if (!this.state || !point) return;
    const { edge } = this;
    const state = moveSwipe(this.state, point, (travel) =>
      this.touched.some((element) => canScroll(element, travel, edge)),
    );
    this.state = state;
    if (state.phase === 'rejected') this.release(state);
    if (state.phase !== 'swiping') return;
    if (event.cancelable) event.preventDefault();
    this.show(state, false);
  };

  private readonly end = (event: TouchEvent): void => {
    const { state } = this;
    const point = state && this.pointIn(event);
    // Another finger has lifted, and ours is still down.
    if (!state || (!point && event.touches?.length > 0)) return;
    this.release(state);
    if (event.type === 'touchcancel') return;
    const { open } = endSwipe(state, point ?? state.last, this.options.current);
    if (open !== this.options.current.open) this.options.current[open ? 'onOpen' : 'onClose']?.(event);
  };

  /** The drawer still counts as open, so it heads there. If the next render closes it, its transition takes over. */
  private release(state: SwipeState): void {
    this.state = undefined;
    if (state.phase === 'swiping' || !state.wasOpen) this.show({ ...state, shown: state.size }, true);
    this.setSwiping(false);
  }

  private show({ shown, size }: SwipeState, animated: boolean): void {
    const { disableBackdropTransition, getTransition } = this.options.current;
    const set = (element: HTMLElement | null, property: 'opacity' | 'transform', value: string): void => {
      if (element)
        Object.assign(element.style, { transition: (animated && getTransition?.(property)) || '', [property]: value });
    };
    // Any transform would make the drawer the frame of its fixed descendants.
    set(this.drawer.current, 'transform', shown === size ? 'none' : transformFor(size - shown, this.edge));
    if (!disableBackdropTransition) set(this.backdrop.current, 'opacity', String(size > 0 ? shown / size : 1));
  }
}
