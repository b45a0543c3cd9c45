export type TransitionStatus = 'entering' | 'entered' | 'exiting' | 'exited' | 'unmounted';

/** A moment of a transition, named after the callback that reports it. */
export type TransitionStep = 'enter' | 'entering' | 'entered' | 'exit' | 'exiting' | 'exited';

export interface TransitionState {
  /** The last request. */
  readonly open: boolean;
  /** What to draw. The first step in either direction still draws the status before it, to start from. */
  readonly status: Exclude<TransitionStatus, 'unmounted'>;
  /** The reason for this state: the step to report, or a rest at the start or after an exit. */
  readonly step: TransitionStep | 'initial' | 'closed';
  /** The transition began on mount. */
  readonly appearing: boolean;
  /** The transition went straight to its end. */
  readonly skipped: boolean;
}

/** How an element that mounts open arrives: at rest, as part of the first render, or as a later addition. */
export type Arrival = 'rest' | 'appear' | 'enter';

export function initialState(open: boolean, arrival: Arrival): TransitionState {
  const moves = open && arrival !== 'rest';
  return {
    open,
    status: open && !moves ? 'entered' : 'exited',
    step: moves ? 'enter' : 'initial',
    appearing: moves && arrival === 'appear',
    skipped: false,
  };
}

/** Turns towards `open` from wherever the transition is. */
export function request(state: TransitionState, open: boolean, animated: boolean): TransitionState {
  if (state.open === open) return state;
  if (animated) return { open, status: state.status, step: open ? 'enter' : 'exit', appearing: false, skipped: false };
  const end = open ? 'entered' : 'exited';
  return { open, status: end, step: end, appearing: false, skipped: true };
}

const NEXT = { enter: 'entering', entering: 'entered', exit: 'exiting', exiting: 'exited' } as const;

/** The state after a step is over. */
export function advance(state: TransitionState): TransitionState {
  const { step } = state;
  if (step === 'exited') return { ...state, step: 'closed' };
  if (step === 'initial' || step === 'closed' || step === 'entered') return state;
  return { ...state, status: NEXT[step], step: NEXT[step] };
}

/** Whether the element is rendered. It stays for the step `exited`, so that `onExited` can be given it. */
export function isMounted(state: TransitionState, mountOnEnter?: boolean, unmountOnExit?: boolean): boolean {
  if (state.open) return true;
  if (state.step === 'initial') return !mountOnEnter && !unmountOnExit;
  return state.step !== 'closed' || !unmountOnExit;
}
