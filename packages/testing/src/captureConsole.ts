import { format } from 'node:util';
import { vi } from 'vitest';

/** Collects this test's console errors and warnings, which would otherwise fail it. */
export function captureConsole(): string[] {
  const messages: string[] = [];
  for (const method of ['error', 'warn'] as const) {
    vi.spyOn(console, method).mockImplementation((...args) => void messages.push(format(...args)));
  }
  return messages;
}
