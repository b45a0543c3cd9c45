import type { UseTransitionOptions } from './transition.types';
import type { Arrival } from './transitionState';

/**
 * Whether react-transition-group's `TransitionGroup` added this child after its first render. The group says so in a
 * context, which would take a dependency to read, but its props show it too: first children get `appear`, `enter` and
 * `exit`, even when undefined, and later ones `exit` and `enter`. The order tells when a child has its own `appear`.
 */
function joinedGroupLater(props: UseTransitionOptions): boolean {
  if (!props.onExited || !('enter' in props) || !('exit' in props)) return false;
  const names = Object.keys(props);
  // Set values may be written by hand, where `in` comes before the callbacks. The group puts it after.
  const bothSet = props.enter !== undefined && props.exit !== undefined;
  if (bothSet && names.indexOf('in') < names.indexOf('onExited')) return false;
  return !('appear' in props) || names.join().includes(',in,exit,enter');
}

export function arrivalOf(props: UseTransitionOptions, appearsByDefault = false): Arrival {
  if (joinedGroupLater(props)) return props.enter === false ? 'rest' : 'enter';
  return (props.appear ?? appearsByDefault) ? 'appear' : 'rest';
}
