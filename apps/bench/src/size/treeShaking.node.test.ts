import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { bundle, bundleImports, everyExportOf, LAMELLA, OWN_CODE, PACKAGES, rootOf } from './bundle.mjs';

// These stay or go as a file: the style functions are one destructuring, and the writer adopts streamed styles.
const WHOLE_FILES = /\/(builtIn|StyleWriter)\.js$/;
// Overrules `sideEffects: false`, so that the bundler judges every statement of every file.
const visitEveryFile = {
  name: 'visit-every-file',
  setup: (build) =>
    build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      sideEffects: !WHOLE_FILES.test(path),
    })),
};

it.each(PACKAGES)('leaves nothing of %s when nothing is used', async (name) => {
  const { text } = await bundle(`import '${rootOf(name)}';`, { ...OWN_CODE, plugins: [visitEveryFile] });
  expect(text.replace(/import[^"]*"[^"]+";/g, '').trim()).toBe('');
});

it.each([
  ['Button', /cssVars|variables|colorScheme|ButtonGroup\.recipe/],
  ['Button', /createPalette|createPlainTheme/],
  ['TextField', /ButtonBase|MenuItem\.recipe|ListSubheader|Submenu|popperjs/],
  ['ThemeProvider', /InitColorSchemeScript\.js/],
  ['Tooltip', /Modal|ButtonBase/],
])('%s brings no file that matches %s', async (name, unwanted) => {
  const { files } = await bundleImports(LAMELLA, [name]);
  expect(files.filter((file) => unwanted.test(file))).toEqual([]);
});

it('brings Material 3 and token files only to an app that imports them', async () => {
  const optionalIn = async (code) =>
    (await bundle(code)).files.filter((file) => /\/(material3|tokenFiles|dtcg|@material)\//.test(file));
  expect(await optionalIn(everyExportOf('material'))).toEqual([]);
  expect(await optionalIn(`export * from '${LAMELLA}/material3';`)).not.toEqual([]);
  expect(await optionalIn(`export * from '${LAMELLA}/tokenFiles';`)).not.toEqual([]);
});
