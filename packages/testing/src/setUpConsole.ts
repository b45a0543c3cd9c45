import { afterEach, beforeEach } from 'vitest';
import { spyOnConsole } from './consoleSpy';

let unexpected: string[] = [];

// A warning fails its test, unless the test asks for warnings with `captureConsole`.
beforeEach(() => spyOnConsole((unexpected = [])));

afterEach(() => {
  if (unexpected.length > 0) throw new Error(`Unexpected console output:\n${unexpected.join('\n')}`);
});
