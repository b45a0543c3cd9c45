export type ScreenEdge = 'left' | 'right' | 'top' | 'bottom';

/** Where a finger is: `along` grows in the direction that opens the drawer, and `across` is at right angles to it. */
export interface SwipePoint {
  along: number;
  across: number;
  time: number;
}

export interface SwipeState {
  /** A touch is `pending` until its direction is clear, and `rejected` if it is not for the drawer. */
  phase: 'pending' | 'swiping' | 'rejected';
  wasOpen: boolean;
  /** The drawer's length along the swipe, and how much of it is on the screen. */
  size: number;
  shown: number;
  start: SwipePoint;
  last: SwipePoint;
  /** How far the finger travels before the drawer follows. */
  slack: number;
  /** In pixels a second; positive opens. */
  velocity: number;
}

export interface SwipeThresholds {
  /** The share of its size that the drawer must travel to change state. The default is 0.52. */
  hysteresis?: number | undefined;
  /** The speed, in pixels a second, from which a shorter swipe counts too. The default is 450. */
  minFlingVelocity?: number | undefined;
}

export interface SwipeOutcome {
  open: boolean;
  reason: 'fling' | 'distance' | 'snapBack';
}

/** Travel, in pixels, below which a touch has no direction yet. */
const WOBBLE = 3;
/** A finger that has rested for this many milliseconds has no speed left. */
const REST = 100;

export function startSwipe(
  point: SwipePoint,
  drawer: Pick<SwipeState, 'shown' | 'size' | 'slack' | 'wasOpen'>,
): SwipeState {
  return { ...drawer, phase: 'pending', start: point, last: point, velocity: 0 };
}

function shownAt({ size, slack, start, wasOpen }: SwipeState, point: SwipePoint): number {
  const travel = point.along - start.along;
  return Math.max(0, Math.min(size, wasOpen ? size + slack + travel : travel));
}

/** `contentScrolls` says whether the content under the finger can scroll for this travel along the swipe. */
export function moveSwipe(
  state: SwipeState,
  point: SwipePoint,
  contentScrolls: (travel: number) => boolean,
): SwipeState {
  const { last, phase, start } = state;
  if (phase === 'rejected') return state;
  if (phase === 'pending') {
    const travel = point.along - start.along;
    const drift = Math.abs(point.across - start.across);
    if (Math.max(Math.abs(travel), drift) <= WOBBLE) return state;
    if (drift > Math.abs(travel) || contentScrolls(travel)) return { ...state, phase: 'rejected' };
    // What was shown as a hint stays shown.
    return {
      ...state,
      phase: 'swiping',
      last: point,
      shown: Math.max(state.wasOpen ? 0 : state.shown, shownAt(state, point)),
    };
  }
  const elapsed = point.time - last.time;
  const speed = elapsed > 0 ? (1000 * (point.along - last.along)) / elapsed : state.velocity;
  // Averaging evens out the jitter of single events.
  return { ...state, last: point, shown: shownAt(state, point), velocity: (state.velocity + 2 * speed) / 3 };
}

export function endSwipe(state: SwipeState, point: SwipePoint, thresholds: SwipeThresholds): SwipeOutcome {
  const { hysteresis = 0.52, minFlingVelocity = 450 } = thresholds;
  const { last, size, velocity, wasOpen } = state;
  const stay = { open: wasOpen, reason: 'snapBack' } as const;
  if (state.phase !== 'swiping') return stay;
  if (point.time - last.time < REST && Math.abs(velocity) > minFlingVelocity)
    return { open: velocity > 0, reason: 'fling' };
  const shown = shownAt(state, point);
  return (wasOpen ? size - shown : shown) > hysteresis * size ? { open: !wasOpen, reason: 'distance' } : stay;
}
