import { __unsafe_useEmotionCache as useEmotionCache } from '@emotion/react';
import * as matchers from '@testing-library/jest-dom/matchers';
import { cleanup, renderHook } from '@testing-library/react';
import { afterAll, afterEach, expect, vi } from 'vitest';

expect.extend(matchers);
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const defaultCache = renderHook(useEmotionCache).result.current!;
cleanup();

/** jsdom tries every rule for each computed style, so rules left by earlier tests would slow all later ones. */
function removeStyles(): void {
  defaultCache.sheet.flush();
  defaultCache.inserted = {};
}

afterEach(() => {
  cleanup();
  removeStyles();
  vi.useRealTimers();
  localStorage.clear();
});

// The files of one worker share a document.
afterAll(() => {
  vi.unstubAllGlobals();
  document.head.replaceChildren();
  document.body.replaceChildren();
  for (const element of [document.documentElement, document.body])
    element.getAttributeNames().forEach((name) => element.removeAttribute(name));
});
