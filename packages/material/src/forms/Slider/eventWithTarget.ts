import type { SyntheticEvent } from 'react';

/** A view of an event with another `target`, where form libraries look for a name and value. Other listeners see the real one. */
export function eventWithTarget(event: Event | SyntheticEvent, target: object): Event {
  return new Proxy('nativeEvent' in event ? event.nativeEvent : event, {
    get(native, key) {
      if (key === 'target') return target;
      const member: unknown = Reflect.get(native, key);
      return typeof member === 'function' && key !== 'constructor' ? member.bind(native) : member;
    },
  });
}
