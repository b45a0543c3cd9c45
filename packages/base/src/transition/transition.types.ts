import type { AnyElementRef } from '../primitives/refs';
import type { TransitionState, TransitionStatus } from './transitionState';

/** Milliseconds, for both directions or for each. `appear` falls back to `enter`. */
export type TransitionTimeout =
  number | { appear?: number | undefined; enter?: number | undefined; exit?: number | undefined };

export interface TransitionCallbacks {
  /** Called before the element starts to enter. */
  onEnter?: ((node: HTMLElement, isAppearing: boolean) => void) | undefined;
  /** Called once the element is entering. */
  onEntering?: ((node: HTMLElement, isAppearing: boolean) => void) | undefined;
  /** Called once the element has entered. */
  onEntered?: ((node: HTMLElement, isAppearing: boolean) => void) | undefined;
  /** Called before the element starts to exit. */
  onExit?: ((node: HTMLElement) => void) | undefined;
  /** Called once the element is exiting. */
  onExiting?: ((node: HTMLElement) => void) | undefined;
  /** Called once the element has exited, before it is unmounted. */
  onExited?: ((node: HTMLElement) => void) | undefined;
}

export interface UseTransitionOptions extends TransitionCallbacks {
  /** Whether the element is shown. */
  in?: boolean | undefined;
  /** Animates an element that is shown from its first render. */
  appear?: boolean | undefined;
  /** With false, the element is shown at once. */
  enter?: boolean | undefined;
  /** With false, the element is hidden at once. */
  exit?: boolean | undefined;
  /** Renders nothing until the element is first shown. */
  mountOnEnter?: boolean | undefined;
  /** Renders nothing while the element is hidden. */
  unmountOnExit?: boolean | undefined;
  /** How long a transition lasts. `auto` waits for the element's CSS transitions and animations. */
  timeout?: TransitionTimeout | 'auto' | undefined;
  /** Called as a transition starts, with a function that ends it. A `timeout` still ends it if that comes first. */
  addEndListener?: ((node: HTMLElement, done: () => void) => void) | undefined;
}

/** What a reusable transition component adds to its user's options. */
export interface TransitionDriver {
  /** The component's name, for warnings. */
  name?: string | undefined;
  /** The default of `appear`. */
  appear?: boolean | undefined;
  /** The timeout to use in place of the user's. */
  timeout?: UseTransitionOptions['timeout'];
  /** Styles the element ahead of each step's callback. A number that it returns is this transition's timeout. */
  onStep?: ((node: HTMLElement, state: TransitionState) => number | undefined) | undefined;
}

export interface UseTransitionResult {
  /** Where the transition is. Render nothing while it is `unmounted`. */
  status: TransitionStatus;
  /** The ref for the element. */
  ref: AnyElementRef;
}
