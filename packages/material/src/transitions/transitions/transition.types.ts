import type { TransitionCallbacks, TransitionTimeout, UseTransitionOptions } from '@lamella/base/transition';
import type { HTMLAttributes } from 'react';

export type TransitionHandlerKeys = keyof TransitionCallbacks;
export type TransitionHandlerProps = TransitionCallbacks;

export interface EasingProps {
  /** A CSS timing function, for both directions or for each. */
  easing: string | { enter?: string | undefined; exit?: string | undefined };
}

export type TransitionKeys =
  | 'in'
  | 'mountOnEnter'
  | 'unmountOnExit'
  | 'timeout'
  | 'easing'
  | 'addEndListener'
  | 'disablePrefersReducedMotion'
  | TransitionHandlerKeys;

/** The props of a transition component, and of any component that fills a `transition` slot. */
export interface TransitionProps extends Omit<UseTransitionOptions, 'timeout'>, HTMLAttributes<HTMLElement> {
  /** Animates even for a user who has asked for reduced motion. */
  disablePrefersReducedMotion?: boolean | undefined;
  /** A CSS timing function, for both directions or for each. */
  easing?: EasingProps['easing'] | undefined;
  /** The duration in milliseconds, for both directions or for each. */
  timeout?: TransitionTimeout | undefined;
}
