import { defineConfig } from 'vitest/config';
import { onReact18, reactAliases } from './packages/testing/src/reactVersion/aliases.mjs';
import { sourceAliases } from './scripts/entries.mjs';

const alias = [
  // Tests run on the sources, so that a change needs no build.
  ...Object.entries(sourceAliases()).map(([name, file]) => ({ find: new RegExp(`^${name}$`), replacement: file })),
  ...Object.entries(reactAliases).map(([find, replacement]) => ({ find, replacement })),
];
const tests = (kind, extension = '{ts,tsx}') => `{packages,apps}/*/src/**/*${kind}.test.${extension}`;
const testing = (file) => `${import.meta.dirname}/packages/testing/src/${file}`;

const project = (name, test) => ({
  resolve: { alias },
  esbuild: { jsx: 'automatic' },
  test: {
    name,
    // Loading the kit again for each file would take longer than the tests do.
    isolate: false,
    execArgv: onReact18
      ? ['--import', new URL('packages/testing/src/reactVersion/register.mjs', import.meta.url).href]
      : [],
    restoreMocks: true,
    testTimeout: 30_000,
    hookTimeout: 120_000,
    ...test,
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    passWithNoTests: onReact18,
    projects: [
      project('dom', {
        environment: 'jsdom',
        include: [tests('')],
        exclude: [tests('.node'), tests('.browser'), tests('.installed')],
        setupFiles: [testing('setUpConsole.ts'), testing('setUpDom.ts')],
      }),
      project('node', {
        // A file without JSX renders nothing, so it runs once.
        include: [tests('.node', onReact18 ? 'tsx' : undefined)],
        setupFiles: [testing('setUpConsole.ts')],
      }),
      project('browser', {
        include: [tests('.browser')],
        // The site is built beforehand, with React 19.
        exclude: onReact18 ? ['apps/docs/src/{site,builder,templates}/**'] : [],
      }),
      project('installed', {
        // These apps install a React of their own.
        include: onReact18 ? [] : [tests('.installed')],
        globalSetup: 'packages/integration/src/harness/packOnce.ts',
        testTimeout: 300_000,
        hookTimeout: 600_000,
      }),
    ],
  },
});
