import { existsSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;

/** `library` stands in for `@lamella/material` in a scene. A kit with a `suffix` has scene files of its own. */
export const KITS = {
  Lamella: {},
  'MUI 7': { library: 'mui7' },
  'MUI 9': { library: 'mui9' },
  Mantine: { suffix: '.mantine', stylesheet: '@mantine/core/styles.css' },
  Bare: { suffix: '.bare' },
};

/** The kits that run the same source. */
export const PEERS = Object.keys(KITS).filter((kit) => !KITS[kit].suffix);

const fileOf = (scene, kit) => path.join(here, 'scenes', `${scene}${KITS[kit].suffix ?? ''}.tsx`);

export const kitsOf = (scene) => Object.keys(KITS).filter((kit) => existsSync(fileOf(scene, kit)));

async function bundle(scene, kit, entry, options) {
  const { library } = KITS[kit];
  const { outputFiles } = await build({
    stdin: { contents: `import * as scene from ${JSON.stringify(fileOf(scene, kit))}; ${entry}`, resolveDir: here },
    absWorkingDir: here,
    alias: library ? { '@lamella/material': library } : {},
    bundle: true,
    minify: true,
    write: false,
    outdir: 'out',
    jsx: 'automatic',
    // With no `paths`, Lamella resolves to its build, as it does for an app.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
  });
  const textOf = (extension) => outputFiles.find((file) => file.path.endsWith(extension))?.text;
  return { script: textOf('.js'), css: textOf('.css') };
}

/** A production bundle of one scene on one kit, which sets `window.sampler`. */
export function bundleForBrowser(scene, kit, options) {
  const { stylesheet } = KITS[kit];
  const entry = `import { Sampler } from './sampler'; window.sampler = new Sampler(scene);`;
  return bundle(scene, kit, stylesheet ? `import '${stylesheet}'; ${entry}` : entry, options);
}

/** The same for a worker thread of Node, which renders the scene for each message. */
export function bundleForServer(scene, kit, options) {
  const entry = `import { serve } from './serverSampler'; serve(scene.Scene);`;
  return bundle(scene, kit, entry, { platform: 'node', mainFields: ['module', 'main'], ...options });
}
