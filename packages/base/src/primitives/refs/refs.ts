import { version, type ReactElement, type Ref, type RefCallback, type RefObject } from 'react';

/**
 * An object ref that goes on any element, and reads as an `HTMLElement`. A plain `RefObject<HTMLElement>` fits no tag
 * that has an interface of its own; the second half, which cannot be called, makes it fit.
 */
export type AnyElementRef = RefObject<HTMLElement | null> & { fit(element: never): void }['fit'];

type AnyRef<Value> = Ref<Value> | undefined;

/** Gives a value to a callback or object ref, and returns the function that takes it back. */
export function setRef<Value>(ref: AnyRef<Value>, value: Value | null): () => void {
  if (typeof ref === 'function') {
    const cleanup: unknown = ref(value);
    return typeof cleanup === 'function' ? (cleanup as () => void) : () => void ref(null);
  }
  const object = (ref ?? {}) as RefObject<Value | null>;
  object.current = value;
  return () => {
    object.current = null;
  };
}

const pairs = new WeakMap<object, WeakMap<object, unknown>>();

function joinRefs<Value>(first: AnyRef<Value>, second: AnyRef<Value>): RefCallback<Value> {
  let cleanups: Array<() => void> = [];
  // React 18 ignores a returned cleanup, so the call with null runs them in both versions.
  return (value) => {
    cleanups.forEach((cleanup) => cleanup());
    cleanups = value === null ? [] : [setRef(first, value), setRef(second, value)];
  };
}

/** One ref that feeds two. The same two always give the same result, so a render does not detach and attach them. */
export function mergeRefs<Value>(first: AnyRef<Value>, second: AnyRef<Value>): AnyRef<Value> {
  if (!first || !second || first === second) return first ?? second;
  let partners = pairs.get(first);
  if (!partners) pairs.set(first, (partners = new WeakMap()));
  if (!partners.has(second)) partners.set(second, joinRefs(first, second));
  return partners.get(second) as RefCallback<Value>;
}

/** The ref on an element: among its props in React 19, beside them in React 18. */
export function refOf<Value>(element: ReactElement): AnyRef<Value> {
  const holder = (version.startsWith('18.') ? element : element.props) as { ref?: Ref<Value> } | undefined;
  return holder?.ref;
}
