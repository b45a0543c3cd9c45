import type { ReducedMotionMode } from '@lamella/base/dom';

export type { ReducedMotionMode };

export interface Motion {
  /** When components change at once instead of moving. The default is `system`: when the user asks for it. */
  reducedMotion: ReducedMotionMode;
}

export interface MotionOptions {
  /** When components change at once instead of moving. The default is `system`: when the user asks for it. */
  reducedMotion?: ReducedMotionMode | undefined;
}

export function createMotion(options?: MotionOptions): Motion {
  const reducedMotion = options?.reducedMotion ?? 'system';
  // `motion` may also be a key of the app's own, so the rest of it is kept.
  const motion = { ...options, reducedMotion };
  if (process.env.NODE_ENV !== 'production' && !['system', 'always', 'never'].includes(reducedMotion)) {
    console.error(
      `Lamella: theme.motion.reducedMotion is ${JSON.stringify(reducedMotion)}. Use "system", "always" or "never".`,
    );
  }
  return motion;
}
