import type { TransitionTimeout, UseTransitionOptions } from './transition.types';
import type { TransitionState } from './transitionState';

/** The part of a timeout that applies to a transition. */
function durationFor(timeout: TransitionTimeout | undefined, state: TransitionState): number | undefined {
  if (typeof timeout !== 'object' || !timeout) return timeout ?? undefined;
  if (!state.open) return timeout.exit;
  return (state.appearing ? timeout.appear : undefined) ?? timeout.enter;
}

/** Calls `done` when a transition is over, perhaps more than once. Returns the timer to clear. */
export function waitForEnd(
  node: HTMLElement | null,
  state: TransitionState,
  { timeout, addEndListener }: Pick<UseTransitionOptions, 'timeout' | 'addEndListener'>,
  done: () => void,
): ReturnType<typeof setTimeout> | undefined {
  if (!node) return setTimeout(done);
  addEndListener?.(node, done);
  if (timeout !== 'auto') {
    const duration = durationFor(timeout, state);
    return duration === undefined && addEndListener ? undefined : setTimeout(done, duration);
  }
  const finite = node.getAnimations?.().filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
  if (!finite?.length) return addEndListener ? undefined : setTimeout(done);
  void Promise.allSettled(finite.map(({ finished }) => finished)).then(done);
  return undefined;
}
