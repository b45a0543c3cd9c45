'use client';
import { useRef, useState } from 'react';
import { useLayoutEffectOnClient } from '../primitives/effects';
import type { AnyElementRef } from '../primitives/refs';
import { warnOnce } from '../primitives/warn';
import { arrivalOf } from './arrival';
import type { TransitionDriver, UseTransitionOptions, UseTransitionResult } from './transition.types';
import { advance, initialState, isMounted, request, type TransitionState } from './transitionState';
import { waitForEnd } from './waitForEnd';

const CALLBACKS = {
  enter: 'onEnter',
  entering: 'onEntering',
  entered: 'onEntered',
  exit: 'onExit',
  exiting: 'onExiting',
  exited: 'onExited',
} as const;

interface Progress {
  /** The last state whose step was reported. StrictMode and Suspense run an effect again for the same one. */
  reported?: TransitionState;
  /** The driver's timeout for the current transition. */
  duration?: number | undefined;
  warned?: boolean;
}

/**
 * Takes an element through `entering`, `entered`, `exiting` and `exited` as `in` changes.
 * A transition that is turned round is dropped: it reports nothing more.
 */
export function useTransition(options: UseTransitionOptions, driver: TransitionDriver = {}): UseTransitionResult {
  const open = Boolean(options.in);
  const [stored, setState] = useState(() => initialState(open, arrivalOf(options, driver.appear)));
  const state = request(stored, open, (open ? options.enter : options.exit) !== false);
  if (state !== stored) setState(state);
  const mounted = isMounted(state, options.mountOnEnter, options.unmountOnExit);
  const ref = useRef<HTMLElement>(null) as AnyElementRef;
  const progress = useRef<Progress>({}).current;

  useLayoutEffectOnClient(() => {
    // A class component's ref is its instance.
    const node = ref.current?.style ? ref.current : null;
    const { step } = state;
    const isNew = progress.reported !== state;
    progress.reported = state;
    if (process.env.NODE_ENV !== 'production' && mounted && !node && !progress.warned) {
      progress.warned = true;
      warnOnce(
        driver.name ?? 'useTransition',
        'cannot animate its child, which gave it no DOM element. Use one element that passes `ref` and `style` on ' +
          'to a DOM element (with `forwardRef` in React 18), or wrap the content in a <div>.',
      );
    }
    if (step === 'initial' || step === 'closed') return undefined;

    if (isNew) {
      // This makes the browser compute styles, without a layout, so that a new element has values to start from.
      if (step === 'enter') node?.getAnimations?.();
      if (step === 'enter' || step === 'exit') progress.duration = undefined;
      if (node) progress.duration = driver.onStep?.(node, state) ?? progress.duration;
      const callback = options[CALLBACKS[step]] as
        ((node: HTMLElement | null, appearing?: boolean) => void) | undefined;
      if (state.open) callback?.(node, state.appearing);
      else callback?.(node);
    }

    let current = true;
    const done = (): void => {
      // No updater: while an update of lower priority waits, React runs updaters again and forgets a state that was
      // set in rendering. Each step would then be a new object on every render, and never end.
      if (current) setState(advance(state));
      current = false;
    };
    if (step !== 'entering' && step !== 'exiting') return done();
    const timeout = progress.duration ?? driver.timeout ?? options.timeout;
    const timer = waitForEnd(node, state, { timeout, addEndListener: options.addEndListener }, done);
    return () => {
      current = false;
      clearTimeout(timer);
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- each step is a render of its own, with the latest options
  }, [state]);

  return { status: mounted ? state.status : 'unmounted', ref };
}
