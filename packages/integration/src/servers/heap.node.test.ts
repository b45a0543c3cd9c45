import { execFileSync } from 'node:child_process';
import { bundleForNode } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

it('keeps the heap flat over 10,000 requests, each with a new theme and cache', { timeout: 300_000 }, async () => {
  const input = await bundleForNode(`import ${JSON.stringify(`${import.meta.dirname}/heap.fixture`)}`, 'production');
  const printed = execFileSync(process.execPath, ['--expose-gc', '--input-type=commonjs'], { input, encoding: 'utf8' });
  const megabytes = JSON.parse(printed).map((bytes) => bytes / 1e6);
  console.info(`Heap in MB after each 1,000 requests: ${megabytes.map((size) => size.toFixed(1)).join(', ')}`);
  // A leak of 110 bytes for each request would fail this.
  expect(Math.max(...megabytes) - megabytes[0]).toBeLessThan(1);
});
