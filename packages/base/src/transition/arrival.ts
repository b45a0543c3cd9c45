import type { UseTransitionOptions } from './transition.types';
import type { Arrival } from './transitionState';

/**
 * Whether react-transition-group's `TransitionGroup` added this child after its first render. The group says so in a
 * context, which would take a dependency to read, but its props show it too: first children get `appear`, `enter` and
 * `exit`, even when undefined, and later ones `exit` and `enter`. The order tells when a child has its own `appear`.
 */
function joinedGroupLater(props: UseTransitionOptions): boolean {
  if (!props.onExited || !('enter' in props) || !('exit' in props)) return false;
  return !('appear' in props) || Object.keys(props).join().includes(',in,exit,enter');
}

export function arrivalOf(props: UseTransitionOptions, appearsByDefault = false): Arrival {
  if (joinedGroupLater(props)) return props.enter === false ? 'rest' : 'enter';
  return (props.appear ?? appearsByDefault) ? 'appear' : 'rest';
}
