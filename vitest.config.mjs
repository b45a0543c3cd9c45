import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entries.mjs';

// Tests run on the sources, so that a change needs no build.
const alias = Object.entries(sourceAliases()).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}));
const tests = (kind) => `{packages,apps}/*/src/**/*${kind}.test.{ts,tsx}`;
const project = (name, test) => ({ extends: true, test: { name, ...test } });

export default defineConfig({
  resolve: { alias },
  esbuild: { jsx: 'automatic' },
  test: {
    maxWorkers: 2,
    restoreMocks: true,
    testTimeout: 30_000,
    hookTimeout: 120_000,
    projects: [
      project('dom', {
        environment: 'jsdom',
        include: [tests('')],
        exclude: [tests('.node'), tests('.browser'), tests('.installed')],
        setupFiles: ['packages/testing/src/setUpConsole.ts', 'packages/testing/src/setUpDom.ts'],
      }),
      project('node', { include: [tests('.node')], setupFiles: ['packages/testing/src/setUpConsole.ts'] }),
      project('browser', { include: [tests('.browser')] }),
      project('installed', {
        include: [tests('.installed')],
        globalSetup: 'packages/integration/src/harness/packOnce.ts',
        testTimeout: 300_000,
        hookTimeout: 600_000,
      }),
    ],
  },
});
