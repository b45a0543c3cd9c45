import type { TransitionProps } from './transitions';

// The slot may hold any transition, with props of its own such as Slide's `direction`.
type AnyTransitionProps<Overrides> =
  (TransitionProps & Overrides) | (TransitionProps & Overrides & Record<string, unknown>);

/** The `transition` entry of `slotProps`. */
export type TransitionSlotProps<Overrides, State> =
  AnyTransitionProps<Overrides> | ((state: State) => AnyTransitionProps<Overrides>);
