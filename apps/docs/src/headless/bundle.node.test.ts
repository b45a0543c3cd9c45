import path from 'node:path';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

it('the headless page bundles no Emotion, and no Lamella package but base', async () => {
  const root = path.resolve(import.meta.dirname, '../../../..');
  const { metafile } = await build({
    entryPoints: [path.join(import.meta.dirname, 'main.tsx')],
    absWorkingDir: root,
    bundle: true,
    metafile: true,
    write: false,
    outdir: 'out',
    jsx: 'automatic',
    tsconfigRaw: {},
  });
  const inputs = Object.keys(metafile.inputs);
  expect(new Set(inputs.flatMap((file) => /^packages\/(\w+)/.exec(file)?.[1] ?? []))).toEqual(new Set(['base']));
  expect(inputs.filter((file) => file.includes('emotion'))).toEqual([]);
});
