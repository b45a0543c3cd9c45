import { spyOnConsole } from './consoleSpy';

/** Collects this test's console errors and warnings, which would otherwise fail it. */
export function captureConsole(): string[] {
  const messages: string[] = [];
  spyOnConsole(messages);
  return messages;
}
