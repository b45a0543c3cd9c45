import { act } from '@testing-library/react';
import { onTestFinished, vi } from 'vitest';

/** Gives jsdom a `matchMedia` for `min-width` queries, for the length of one test. */
export function stubViewport(width) {
  const listeners = new Set();
  vi.stubGlobal('matchMedia', (query) => ({
    get matches() {
      return width >= Number(/^\(min-width: ?(\d+)px\)$/.exec(query)[1]);
    },
    addListener: (listener) => listeners.add(listener),
    removeListener: (listener) => listeners.delete(listener),
  }));
  onTestFinished(() => vi.unstubAllGlobals());
  const resize = (next) => {
    width = next;
    act(() => listeners.forEach((listener) => listener()));
  };
  return { resize, listeners };
}
