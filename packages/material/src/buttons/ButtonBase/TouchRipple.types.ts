import type { HTMLAttributes, SyntheticEvent } from 'react';
import type { StyleProps } from '../../engine/props.types';
import type { TouchRippleClasses } from './TouchRipple.recipe';

export interface StartActionOptions {
  /** Makes the ripple pulse until it is stopped. */
  pulsate?: boolean | undefined;
  /** Starts the ripple at the centre instead of at the event. */
  center?: boolean | undefined;
}

export interface TouchRippleActions {
  /** Starts a ripple, which stays until `stop`. */
  start: (event?: SyntheticEvent, options?: StartActionOptions, callback?: () => void) => void;
  /** Starts a pulsing ripple at the centre. */
  pulsate: (event?: SyntheticEvent) => void;
  /** Fades the oldest ripple that is still held. */
  stop: (event?: SyntheticEvent, callback?: () => void) => void;
}

export interface TouchRippleProps extends HTMLAttributes<HTMLElement>, StyleProps<TouchRippleClasses> {
  /** Starts ripples at the centre instead of under the pointer. */
  center?: boolean | undefined;
}
