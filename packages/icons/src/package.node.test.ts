// These tests use the built package, as an app does.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { expect, it, vi } from 'vitest';

// Importing the root reads ten thousand files.
vi.setConfig({ testTimeout: 120_000 });

const cwd = path.resolve(import.meta.dirname, '..');

/** Evaluates `expression` in plain Node, where `load` imports a module and `draw` renders a component. */
function evaluate(type, expression) {
  const script = `(async () => {
    const load = async (specifier) => ${type === 'module' ? 'import' : 'require'}(specifier);
    const [React, server] = [await load('react'), await load('react-dom/server')];
    const draw = (Icon) => server.renderToStaticMarkup(React.createElement(Icon));
    console.error = (message) => { throw new Error(message); };
    console.log(JSON.stringify(${expression}));
  })()`;
  return JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd, encoding: 'utf8' }));
}

it.each(['module', 'commonjs'])('in plain Node, as %s, the root and the path give one SvgIcon', (type) => {
  const { same, html } = evaluate(
    type,
    `{
      same: (await load('@lamella/icons')).Delete === (await load('@lamella/icons/Delete')).default,
      html: draw((await load('@lamella/icons/Delete')).default),
    }`,
  );
  expect(same).toBe(true);
  expect(html).toMatch(/<svg[^>]*MuiSvgIcon-root[^>]*><path d="M6 19/);
  expect(html).toContain('data-testid="DeleteIcon"');
});

it('draws nested shapes without a warning, under ids that cannot clash with the page', () => {
  const html = evaluate('commonjs', `draw((await load('@lamella/icons')).MedicationLiquidTwoTone)`);
  expect(html).toContain('<clipPath id="MedicationLiquidTwoTone-b"><use xlink:href="#MedicationLiquidTwoTone-a"');
  expect(html).toContain('clip-path="url(#MedicationLiquidTwoTone-b)"');
});

it('loads only the icons that are used from the CommonJS root', () => {
  const files = evaluate('commonjs', `require('@lamella/icons').Delete && Object.keys(require.cache)`);
  const own = files.filter((file) => file.startsWith(path.join(cwd, 'dist')));
  expect(own.map((file) => path.basename(file))).toEqual(['index.js', 'Delete.js']);
});

it.each(['esm', '.'])('marks an icon in %s as a client module', (folder) => {
  expect(readFileSync(path.join(cwd, 'dist', folder, 'Delete.js'), 'utf8')).toMatch(/^'use client';/);
});

it('bundles one icon when one is imported from the root', async () => {
  const { outputFiles } = await build({
    stdin: { contents: `import { Delete } from '@lamella/icons'; console.log(Delete);`, resolveDir: cwd },
    external: ['react', '@lamella/material'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  expect(outputFiles[0].text).toContain('"Delete"');
  expect(outputFiles[0].text.match(/createElement/g)).toHaveLength(1);
  expect(outputFiles[0].text.length).toBeLessThan(500);
});
