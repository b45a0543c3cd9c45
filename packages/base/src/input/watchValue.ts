import { onFormReset } from '../primitives/formReset';
import { joinCleanups } from '../primitives/listen';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

type Listener = (value: string) => void;

const listeners = new WeakMap<TextElement, Set<Listener>>();

function valueProperty(object: object | null): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, 'value') ?? valueProperty(Object.getPrototypeOf(object));
}

/** Wraps the element's `value` setter, which is React's own. It stays wrapped, as others may wrap it in turn. */
function listenersOf(element: TextElement): Set<Listener> {
  const known = listeners.get(element);
  if (known) return known;
  const all = new Set<Listener>();
  listeners.set(element, all);
  const property = valueProperty(element);
  const write = property?.set;
  if (write && property.configurable) {
    Object.defineProperty(element, 'value', {
      ...property,
      set(value: unknown) {
        write.call(element, value);
        all.forEach((listener) => listener(element.value));
      },
    });
  }
  return all;
}

/** Reports the changes of a value that fire no event: a script's assignment, and a reset of the form. */
export function watchValue(element: TextElement, listener: Listener): () => void {
  const all = listenersOf(element).add(listener);
  return joinCleanups(
    () => all.delete(listener),
    onFormReset(element, () => listener(element.defaultValue)),
  );
}
