import { format } from 'node:util';
import { vi } from 'vitest';

// Under jsdom, `renderToString` gets the browser's code, of which React 18 complains. A server has no `document`,
// and the tests that run without one do fail on this warning.
const isArtefactOfJsdom = (message: string): boolean =>
  typeof document !== 'undefined' && message.startsWith('Warning: useLayoutEffect does nothing on the server');

/** Sends this test's console errors and warnings to a list. */
export function spyOnConsole(messages: string[]): void {
  for (const method of ['error', 'warn'] as const) {
    vi.spyOn(console, method).mockImplementation((...args) => {
      const message = format(...args);
      if (!isArtefactOfJsdom(message)) messages.push(message);
    });
  }
}
