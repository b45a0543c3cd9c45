import type { Shadows } from '@lamella/tokens';
import { corners, duration, easing, elevationLevels, levelShadows } from '@lamella/tokens/material3';
import type { TransitionsOptions } from '../theme/createTransitions';
import type { ShapeOptions, ThemeOptions } from '../theme/theme.types';

/** Each elevation from 0 to 24 takes the shadow of the highest level that it reaches. */
export const material3Shadows = (): Shadows =>
  Array.from(
    { length: 25 },
    (_, elevation) => levelShadows[elevationLevels.findLastIndex((height) => height <= elevation)],
  ) as Shadows;

/** The corner scale. A `borderRadius` asks for one radius throughout, as it does in any theme. */
export function material3Shape(given: ShapeOptions = {}): ShapeOptions {
  const scale = Object.entries(corners).map(([corner, radius]) => [corner, given.borderRadius ?? radius]);
  return { ...Object.fromEntries(scale), ...given };
}

export const material3Transitions = (given: TransitionsOptions = {}): TransitionsOptions => ({
  ...given,
  easing: {
    ...easing,
    easeInOut: easing.standard,
    easeOut: easing.standardDecelerate,
    easeIn: easing.standardAccelerate,
    sharp: easing.standardAccelerate,
    ...given.easing,
  },
  duration: {
    ...duration,
    shortest: duration.short3,
    shorter: duration.short4,
    short: duration.medium1,
    standard: duration.medium2,
    complex: duration.medium4,
    enteringScreen: duration.medium1,
    leavingScreen: duration.short4,
    ...given.duration,
  },
});

export const material3FocusRing = (given: ThemeOptions['focusVisible'] = true): ThemeOptions['focusVisible'] =>
  given && { outlineWidth: 3, outlineOffset: 2, ...(given === true ? {} : given) };
