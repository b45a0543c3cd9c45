'use client';
import { useSyncExternalStore } from 'react';

/** A value that a widget shares with its items outside React's state, so that a change need not render them all. */
export interface SharedValue<Value> {
  /** The current value. */
  get(): Value;
  /** Replaces the value, and tells the listeners if it differs. */
  set(value: Value): void;
  /** Listens for changes. Returns the way to stop. */
  subscribe(listener: () => void): () => void;
}

export function createSharedValue<Value>(initial: Value): SharedValue<Value> {
  const listeners = new Set<() => void>();
  let current = initial;
  return {
    get: () => current,
    set(value) {
      if (Object.is(value, current)) return;
      current = value;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

const never = (): (() => void) => () => {};

/** One item's share of a value, such as whether it is the active one. It renders only when that share changes. */
export function useSharedValue<Value, Share extends string | number | boolean | null | undefined>(
  shared: SharedValue<Value> | null | undefined,
  select: (value: Value) => Share,
): Share | undefined {
  const read = (): Share | undefined => (shared ? select(shared.get()) : undefined);
  return useSyncExternalStore(shared?.subscribe ?? never, read, read);
}
