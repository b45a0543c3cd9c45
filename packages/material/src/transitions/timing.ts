import { prefersReducedMotion } from '@lamella/base/dom';
import type { TransitionState, TransitionTimeout } from '@lamella/base/transition';
import type { Theme } from '../theme/theme.types';
import type { TransitionProps } from './transitions';

export interface MotionProps extends Omit<TransitionProps, 'timeout'> {
  timeout?: TransitionTimeout | 'auto' | undefined;
}

/** The props that configure a transition, and so never reach the DOM. */
export const MOTION_PROPS = {
  addEndListener: undefined,
  appear: undefined,
  disablePrefersReducedMotion: undefined,
  easing: undefined,
  enter: undefined,
  exit: undefined,
  in: undefined,
  mountOnEnter: undefined,
  onEnter: undefined,
  onEntered: undefined,
  onEntering: undefined,
  onExit: undefined,
  onExited: undefined,
  onExiting: undefined,
  timeout: undefined,
  unmountOnExit: undefined,
} as const;

/** The pace of one transition, as `theme.transitions.create` takes it. */
export interface Timing {
  duration: number | string;
  easing: string | undefined;
  delay: string | undefined;
  /** How long to wait for the end, where the `timeout` prop does not say. */
  wait?: number;
}

/** The theme's durations for something that enters or leaves the screen. */
export function screenTimeout({ transitions: { duration } }: Theme): { enter: number; exit: number } {
  return { enter: duration.enteringScreen, exit: duration.leavingScreen };
}

/** Settles a transition's pace. The `style` prop beats `timeout` and `easing`; reduced motion beats all. */
export function timingOf(
  node: HTMLElement,
  { open }: TransitionState,
  { disablePrefersReducedMotion, easing, style, timeout }: MotionProps,
  autoDuration: () => number,
  { motion }: Theme,
): Timing {
  const direction = open ? 'enter' : 'exit';
  const curve = style?.transitionTimingFunction ?? (typeof easing === 'object' ? easing?.[direction] : easing);
  if (!disablePrefersReducedMotion && prefersReducedMotion(node, motion?.reducedMotion)) {
    return { duration: 0, easing: curve, delay: '0ms', wait: 0 };
  }
  const pace = { easing: curve, delay: style?.transitionDelay };
  if (timeout === 'auto') {
    const duration = autoDuration();
    return { ...pace, duration, wait: duration };
  }
  const duration = typeof timeout === 'object' ? timeout?.[direction] : timeout;
  return { ...pace, duration: style?.transitionDuration ?? duration ?? 0 };
}

/** The `timeout` for a transition slot. A replacement gets `auto` only if it says that it knows the word. */
export function timeoutFor<Duration>(replacement: unknown, duration: Duration): Duration | undefined {
  const knowsAuto = !replacement || (replacement as { muiSupportAuto?: boolean }).muiSupportAuto;
  return duration === 'auto' && !knowsAuto ? undefined : duration;
}
