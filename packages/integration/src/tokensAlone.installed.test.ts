import { expect, it } from 'vitest';
import { installApp } from './harness/app';

it('uses @lamella/tokens with nothing else installed', async () => {
  const app = await installApp({ manifest: { dependencies: { '@lamella/tokens': '*' } } });
  const script = `console.log(require('@lamella/tokens').alpha('#000', 0.5))`;
  expect(await app.run('node', '-e', script)).toBe('rgba(0, 0, 0, 0.5)\n');
});
