'use client';
import { useEventCallback as useStableCallback } from '@lamella/base/effects';
import { mergeRefs } from '@lamella/base/refs';
import { useId as useGeneratedId, useState, type Ref, type RefCallback } from 'react';

interface UseEventCallback {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- inline callbacks take their parameter types from here
  <Callback extends (...args: any[]) => unknown>(callback: Callback): Callback;
  <Args extends unknown[], Result>(callback: (...args: Args) => Result): (...args: Args) => Result;
}

/** A function that keeps its identity and calls the latest `callback`. */
export const useEventCallback: UseEventCallback = useStableCallback;

/** One callback ref that feeds all of these, and changes only when they do. It is null if there are none. */
export function useForkRef<Value>(...refs: Array<Ref<Value> | undefined>): RefCallback<Value> | null {
  // Merging into a ref of its own makes a lone object ref callable, and keeps apart components that share a ref.
  const [emptyRef] = useState(() => (): void => {});
  if (!refs.some(Boolean)) return null;
  return refs.reduce((merged, ref) => mergeRefs(merged, ref), emptyRef) as RefCallback<Value>;
}

/** The given id, or else a generated one. */
export function useId(given?: string): string {
  const generated = useGeneratedId();
  return given ?? generated;
}
