type Listeners = Set<() => void>;

const watched = new WeakMap<Element, Record<string, Listeners | undefined>>();

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name);
}

/** Wraps the element's setter, which is React's own. It stays wrapped, as others may wrap it in turn. */
function wrapSetter(element: Element, name: string): Listeners {
  const listeners: Listeners = new Set();
  const property = descriptorOf(element, name);
  const write = property?.set;
  if (write && property.configurable) {
    Object.defineProperty(element, name, {
      ...property,
      set(value: unknown) {
        write.call(element, value);
        listeners.forEach((listener) => listener());
      },
    });
  }
  return listeners;
}

/** Calls `listener` after each assignment to a field's property, which fires no event. Returns the function that stops it. */
export function watchProperty(element: Element, name: 'checked' | 'value', listener: () => void): () => void {
  const properties = watched.get(element) ?? {};
  watched.set(element, properties);
  const listeners = (properties[name] ??= wrapSetter(element, name)).add(listener);
  return () => void listeners.delete(listener);
}
