import { existsSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;

/** Each kit, with the package that stands in for `@lamella/material` in a scene. */
export const KITS = { Lamella: '@lamella/material', 'MUI 7': 'mui7', 'MUI 9': 'mui9', Bare: undefined };

/** A production bundle of one scene on one kit; undefined for bare elements if the scene has no such version. */
export async function bundleScene(scene, kit) {
  const library = KITS[kit];
  const file = path.join(here, 'scenes', `${scene}${library ? '' : '.bare'}.tsx`);
  if (!existsSync(file)) return undefined;
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as scene from ${JSON.stringify(file)}; import { sampler } from './sampler'; window.sample = sampler(scene);`,
      resolveDir: here,
    },
    absWorkingDir: here,
    alias: library && library !== KITS.Lamella ? { '@lamella/material': library } : {},
    bundle: true,
    minify: true,
    write: false,
    jsx: 'automatic',
    // With no `paths`, Lamella resolves to its build, as it does for an app.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  return outputFiles[0].text;
}
