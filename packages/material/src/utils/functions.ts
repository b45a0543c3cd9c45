import { setRef as attachRef } from '@lamella/base/refs';
import type { Ref } from 'react';

/** One function that calls each of these in turn, passing over those that are missing. */
export function createChainedFunction<Args extends unknown[], This>(
  ...functions: Array<((this: This, ...args: Args) => unknown) | null | undefined>
): (this: This, ...args: Args) => void {
  return function chained(...args) {
    for (const step of functions) step?.apply(this, args);
  };
}

/** Delays a function until its calls have paused for `wait` milliseconds. `clear` drops the pending call. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- inline callbacks take their parameter types from here
export function debounce<Callback extends (...args: any[]) => unknown>(
  callback: Callback,
  wait = 166,
): Callback & { clear(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const clear = (): void => clearTimeout(timer);
  function schedule(this: unknown, ...args: unknown[]): void {
    clear();
    timer = setTimeout(() => Reflect.apply(callback, this, args), wait);
  }
  return Object.assign(schedule as Callback, { clear });
}

/** Gives a value to a callback or object ref. It returns nothing, so a ref callback may return its result. */
export function setRef<Value>(ref: Ref<Value> | undefined, value: Value | null): void {
  attachRef(ref, value);
}
