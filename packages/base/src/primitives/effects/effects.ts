'use client';
import { useCallback, useEffect, useInsertionEffect, useLayoutEffect, useRef, type RefObject } from 'react';

/** `useLayoutEffect`, without the warning that React 18 prints for it on a server. */
export const useLayoutEffectOnClient: typeof useLayoutEffect =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** A ref to the value of the last committed render, for listeners and timers that outlive a render. */
export function useLatest<Value>(value: Value): Readonly<RefObject<Value>> {
  const ref = useRef(value);
  // An insertion effect runs before every layout effect, a child's included.
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}

/** A function that keeps its identity and calls the latest `callback`. Do not call it while rendering. */
export function useEventCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useLatest(callback);
  return useCallback((...args) => latest.current(...args), [latest]);
}
