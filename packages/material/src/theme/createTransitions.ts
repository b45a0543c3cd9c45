import { duration as durationTokens, easing as easingTokens } from '@lamella/tokens';

export interface Easing extends Record<keyof typeof easingTokens, string> {}
export interface Duration extends Record<keyof typeof durationTokens, number> {}

export const easing = easingTokens as Easing;
export const duration = durationTokens as Duration;

interface Timing {
  duration?: number | string | undefined;
  easing?: string | undefined;
  delay?: number | string | undefined;
}

export interface Transitions {
  /** Timing functions. */
  easing: Easing;
  /** Durations in milliseconds. */
  duration: Duration;
  /** The value of `transition` for these properties. Numbers are milliseconds. */
  create: (properties?: string | string[], timing?: Timing) => string;
  /** How long, in milliseconds, a change of this many pixels should take. */
  getAutoHeightDuration: (height: number) => number;
}

export interface TransitionsOptions extends Partial<Pick<Transitions, 'create' | 'getAutoHeightDuration'>> {
  /** Timing functions to change or add. */
  easing?: Partial<Easing> | undefined;
  /** Durations to change or add. */
  duration?: Partial<Duration> | undefined;
}

const toTime = (time: number | string): string => (typeof time === 'string' ? time : `${Math.round(time)}ms`);

/** Grows quickly for small heights and slowly for large ones, up to three seconds. */
function getAutoHeightDuration(height: number): number {
  const rows = height / 36;
  return rows > 0 ? Math.min(3000, Math.round(40 + 150 * rows ** 0.25 + 2 * rows)) : 0;
}

export function createTransitions(options: TransitionsOptions = {}): Transitions {
  const scales = { easing: { ...easing, ...options.easing }, duration: { ...duration, ...options.duration } };
  const create: Transitions['create'] = (properties = 'all', timing = {}) => {
    const pace = [
      toTime(timing.duration ?? scales.duration.standard),
      timing.easing ?? scales.easing.easeInOut,
      toTime(timing.delay ?? 0),
    ].join(' ');
    return typeof properties === 'string'
      ? `${properties} ${pace}`
      : properties.map((property) => `${property} ${pace}`).join(',');
  };
  return { getAutoHeightDuration, create, ...options, ...scales };
}
