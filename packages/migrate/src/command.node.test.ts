import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { migrate } from './migrate';
import { createRoute } from './route';

const home = path.resolve(import.meta.dirname, '..');
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'lamella-migrate-')));
const tool = path.join(scratch, 'tool');
const bin = path.join(tool, 'bin.js');
let catalogue, range;

beforeAll(() => {
  execFileSync(process.execPath, ['build.mjs', '--out', path.join(tool, 'dist')], { cwd: home });
  for (const file of ['bin.js', 'package.json']) fs.copyFileSync(path.join(home, file), path.join(tool, file));
  fs.symlinkSync(path.join(home, 'node_modules'), path.join(tool, 'node_modules'), 'junction');
  catalogue = JSON.parse(fs.readFileSync(path.join(tool, 'dist/catalogue.json'), 'utf8'));
  range = `^${catalogue.lamella.version}`;
});
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function createApp(files) {
  const folder = fs.mkdtempSync(path.join(scratch, 'app-'));
  const at = (file) => path.join(folder, file);
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    const isData = typeof content === 'string' || Buffer.isBuffer(content);
    fs.writeFileSync(at(file), isData ? content : JSON.stringify(content, null, 2));
  }
  return {
    folder,
    at,
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    dependencies: (file = 'package.json') => JSON.parse(fs.readFileSync(at(file), 'utf8')).dependencies,
    move: (reverse = false) => migrate({ targets: [folder], route: createRoute(catalogue, reverse), dryRun: false }),
    command: (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: 'utf8' }),
  };
}

const moved = (text) => text.replaceAll('@mui/icons-material', '@lamella/icons').replaceAll('@mui/', '@lamella/');
const BUTTON = "import Button from '@mui/material/Button';\n";
const V7 = '^7.3.11';

describe('specifiers', () => {
  it.each([
    ['a.jsx', `import Button, { buttonClasses } from "@mui/material/Button"; <Button />;`],
    ['a.js', `import * as M from '@mui/material'; import '@mui/system'; <M.Chip />;`],
    ['a.js', `// @flow\nimport type { Theme } from '@mui/material'; const a: ?Theme = null;`],
    ['a.mjs', `export * from '@mui/system'; export { default } from '@mui/icons-material/Delete';`],
    ['a.mjs', "const { Home } = await import(`@mui/icons-material`); import('@mui/material').then(use);"],
    ['a.mjs', `import json from '@mui/material/package.json' with { type: 'json' };`],
    ['a.cjs', `#!/usr/bin/env node\nrequire('@mui/material').Box; require.resolve('@mui/system/Box'); return;`],
    ['a.ts', `import type { Theme } from '@mui/material/styles'; const a = <Theme>b; @c class D { e(@f g) {} }`],
    ['a.tsx', `import { type SvgIconComponent } from '@mui/icons-material'; const a = <T,>(b: T) => <i />;`],
    ['a.cts', `import M = require('@mui/material'); export = M.Box;`],
    ['a.mts', `type A = import('@mui/system').SxProps; type B = typeof import('@mui/material/Box');`],
    ['a.d.ts', `declare module '@mui/material/styles' { interface Theme { a: 1 } } export const b: 1;`],
    ['a.d.ts', `/// <reference types="@mui/material/themeCssVarsAugmentation" />`],
    ['a.js', `/** @type {import('@mui/material').Theme} */\n/** @import { SxProps } from "@mui/system" */`],
    ['a.js', `jest.mock('@mui/material', () => jest.requireActual('@mui/material')).unmock('@mui/system');`],
    ['a.ts', `vi.mock(import('@mui/system')); vi.importActual<typeof import('@mui/system')>('@mui/system');`],
  ])('moves %s there and back: %s', async (file, text) => {
    const app = createApp({ [file]: text });
    expect(await app.move()).toMatchObject({ leftovers: [], failures: [] });
    expect(app.read(file)).toBe(moved(text));
    expect((await app.move()).changed).toEqual([]);
    await app.move(true);
    expect(app.read(file)).toBe(text);
  });

  it.each([
    [`import { makeStyles, styled } from '@mui/material/styles';`, /styled\(\) or sx/],
    [`import makeStyles from '@mui/styles/makeStyles';`, /styled\(\) or sx/],
    [`import a from '@mui/material/styles/createPalette';`, /from @lamella\/material\/styles\./],
    [`import a from '@mui/material/internal/svg-icons/Close';`, /documented export/],
    [`import a from '@mui/styled-engine';`, /@lamella\/material\/styles/],
    [`import a from '@mui/icons-material/GitHub';`, /createSvgIcon/],
    [`import { Home, GitHub } from '@mui/icons-material';`, /statement of its own/],
    [`import * as Icons from '@mui/icons-material'; <Icons.GitHub />;`, /createSvgIcon/],
    [`const { GitHub } = require('@mui/icons-material');`, /createSvgIcon/],
    [`type A = import('@mui/material').Unheard;`, /documented export/],
    ['import(`@mui/icons-material/${name}`);', /Write each specifier out/],
    [`const base = '@mui/material/'; require(base + name);`, /Write each specifier out/],
    [`export default { transpilePackages: ['@mui/material'] };`, /change it to @lamella\/material/],
  ])('lists and leaves %s', async (code, mend) => {
    const app = createApp({ 'a.tsx': `\r\n\r\n${code}` });
    expect((await app.move()).leftovers).toMatchObject([{ line: 3, mend: expect.stringMatching(mend) }]);
    expect(app.read('a.tsx')).toBe(`\r\n\r\n${code}`);
  });

  it('passes over comments, text, aliases and other packages', async () => {
    const text = `// ${BUTTON}/** See import('@mui/material'). */ import '@mui/material-nextjs'; import '@mui/lab';
      const sample = \`${BUTTON}\`; const alias = { '@mui/material': '@lamella/material' };`;
    expect(await createApp({ 'a.js': text }).move()).toMatchObject({ changed: [], leftovers: [], failures: [] });
  });

  it('leaves what only Lamella has on the way back', async () => {
    const app = createApp({
      'a.js': `import { Submenu } from '@lamella/material';\nimport a from '@lamella/material/NumberField';`,
      'b.js': `import a from '@lamella/icons/Polymer';`,
      'package.json': { dependencies: { '@lamella/material': range } },
    });
    expect(await app.move(true)).toMatchObject({ changed: [], leftovers: [{ line: 1 }, { line: 2 }, { line: 1 }] });
    expect(app.dependencies()).toEqual({ '@lamella/material': range });
  });
});

describe('files', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  it.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}// 😀`)],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16 LE', (text) => utf16(`\uFEFF${text}// 😀`)],
    ['UTF-16 BE', (text) => utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a mark', utf16],
  ])('keeps %s, line ends and the mode', async (_, encode) => {
    const text = `#!/usr/bin/env node\r\nconst café = 'é';\r${BUTTON}\r\n`;
    const app = createApp({ 'a.js': encode(text) });
    fs.chmodSync(app.at('a.js'), 0o575);
    const { mode } = fs.statSync(app.at('a.js'));
    await app.move();
    expect(fs.readFileSync(app.at('a.js'))).toEqual(encode(moved(text)));
    expect(fs.statSync(app.at('a.js')).mode).toBe(mode);
  });

  it('skips dependencies, output and links, but not source folders with such names', async () => {
    const outside = createApp({ 'a.js': BUTTON });
    const names = ['node_modules/a/a.js', '.git/a.js', '.next/a.js', 'dist/a.js', 'build/a.js'];
    const sources = ['.storybook/a.js', 'src/build/a.js'];
    const app = createApp(Object.fromEntries([...names, ...sources].map((file) => [file, BUTTON])));
    fs.symlinkSync(outside.folder, app.at('linked'));
    fs.symlinkSync(outside.at('a.js'), app.at('linked.js'));
    fs.symlinkSync(app.folder, app.at('loop'));
    expect((await app.move()).changed.map(({ file }) => file)).toEqual(sources.map(app.at));
    expect(outside.read('a.js')).toBe(BUTTON);
  });

  it('leaves a file whole, and its dependency in place, when the disk fills up', async () => {
    const app = createApp({ 'a.js': BUTTON, 'package.json': { dependencies: { '@mui/material': V7 } } });
    const write = fs.writeFileSync;
    vi.spyOn(fs, 'writeFileSync').mockImplementationOnce((file) => {
      write(file, 'imp');
      throw new Error('ENOSPC');
    });
    expect((await app.move()).failures).toMatchObject([{ file: app.at('a.js'), message: 'ENOSPC' }]);
    expect(app.read('a.js')).toBe(BUTTON);
    expect(fs.readdirSync(app.folder).sort()).toEqual(['a.js', 'package.json']);
    expect(app.dependencies()).toHaveProperty('@mui/material');
  });
});

describe('package.json', () => {
  it('renames in place, keeps the layout, and goes back', async () => {
    const text = `\uFEFF{\r\n\t"peerDependencies": {\r\n\t\t"@mui/material" : "${V7}",\r\n\t\t"react": "19"\r\n\t},\r\n\t"peerDependenciesMeta": {"@mui/material": {"optional": true}}\r\n}`;
    const app = createApp({ 'package.json': text });
    await app.move();
    expect(app.read('package.json')).toBe(moved(text).replace(V7, range));
    await app.move(true);
    expect(app.read('package.json')).toBe(text);
  });

  const both = { '@mui/material': V7, '@mui/icons-material': V7 };
  it.each([
    ['nothing', {}, {}, '@lamella/icons @lamella/material'],
    ['a twin', { '@lamella/icons': '1' }, {}, '@lamella/icons @lamella/material'],
    [
      'an undeclared import',
      {},
      { 'a.js': `import '@mui/system'` },
      '@lamella/icons @lamella/material @lamella/system',
    ],
    [
      'an icon',
      {},
      { 'a.js': `import '@mui/icons-material/X'` },
      '@lamella/material @mui/icons-material @mui/material',
    ],
    ['a broken file', {}, { 'a.js': `${BUTTON}{` }, '@lamella/icons @lamella/material @mui/material'],
    ['MDX', {}, { 'a.mdx': BUTTON }, '@lamella/icons @lamella/material @mui/material'],
    ['the lab', { '@mui/lab': '7' }, {}, '@lamella/icons @lamella/material @lamella/system @mui/lab @mui/material'],
    [
      'an installed peer',
      { kit: '1' },
      { 'node_modules/kit/package.json': { peerDependencies: { '@mui/material': V7 } } },
      '@lamella/icons @lamella/material @mui/material kit',
    ],
  ])('settles in one run with %s', async (_, others, files, expected) => {
    const app = createApp({ ...files, 'package.json': { dependencies: { ...others, ...both } } });
    await app.move();
    expect(Object.keys(app.dependencies()).sort().join(' ')).toBe(expected);
    expect((await app.move()).changedManifests).toEqual([]);
  });

  it('judges each package of a workspace by its own files', async () => {
    const dependencies = { '@mui/material': V7 };
    const app = createApp({
      'package.json': { dependencies, overrides: dependencies },
      'hoisted/package.json': {},
      'hoisted/a.js': `import '@mui/material/Button/Button';`,
      'clean/package.json': { dependencies },
      'clean/a.js': BUTTON,
    });
    const { leftovers } = await app.move();
    expect(app.dependencies()).toEqual({ ...dependencies, '@lamella/material': range });
    expect(app.dependencies('clean/package.json')).toEqual({ '@lamella/material': range });
    expect(leftovers).toContainEqual(expect.objectContaining({ file: app.at('package.json'), line: 7 }));
  });

  it.each([
    ['a trailing comma', '{\n"name": "a",\n}', /plain JSON/],
    ['Shift JIS', Buffer.from('{\n\n"name": "\x95\\\x83e"}', 'latin1'), /Save it as UTF-8/],
  ])('names the line and the mend for %s', async (_, content, mend) => {
    const { failures } = await createApp({ 'package.json': content }).move();
    expect(failures).toMatchObject([{ line: 3, message: expect.stringMatching(mend) }]);
  });

  const alias = { '@mui/material': 'npm:@lamella/alias-material@latest' };
  it.each([
    ['npm', { dependencies: { ...alias, '@mui/lab': '7' }, overrides: { '@mui/material': '$@mui/material' } }],
    ['pnpm', { dependencies: { '@mui/material': V7, '@mui/lab': '7' }, pnpm: { overrides: alias } }],
  ])("accepts %s's alias while a library needs it", async (_, manifest) => {
    const outcome = await createApp({ 'package.json': manifest }).move();
    expect(outcome).toMatchObject({ leftovers: [], kept: [{ name: '@mui/material', aliased: true }] });
  });

  it.each([
    [
      'refers to a dependency that is gone',
      false,
      { dependencies: alias, overrides: { '@mui/material': '$@mui/material' } },
    ],
    ['would keep the app on Lamella', true, { dependencies: { '@mui/material': V7 }, pnpm: { overrides: alias } }],
  ])('lists an override that %s', async (_, reverse, manifest) => {
    const { leftovers } = await createApp({ 'package.json': manifest }).move(reverse);
    expect(leftovers).toMatchObject([{ mend: expect.stringMatching(/remove/i) }]);
  });

  it('undoes an alias on the way back', async () => {
    const dependencies = { '@lamella/material': '1', '@mui/material': 'npm:@lamella/material@1' };
    const app = createApp({ 'package.json': { dependencies } });
    await app.move(true);
    expect(app.dependencies()).toEqual({ '@mui/material': V7 });
  });
});

describe('the command', () => {
  it('reports a dry run, and then the run', () => {
    const app = createApp({
      'a.js': `${BUTTON}import '@mui/styles';`,
      'broken.js': `${BUTTON}const = 1;`,
      'package.json': { dependencies: { '@mui/material': V7, '@mui/x-data-grid': '8' } },
    });
    const manifest = app.read('package.json');
    expect(app.command('--dry-run').stdout).toContain('a.js:1  @mui/material/Button -> @lamella/material/Button');
    expect([app.read('a.js'), app.read('package.json')]).toEqual([`${BUTTON}import '@mui/styles';`, manifest]);

    const { stdout, stderr, status } = app.command();
    expect([status, stderr]).toEqual([1, 'Read 2 of 2 files\n']);
    expect(stdout).toContain('a.js:2  @mui/styles');
    expect(stdout).toContain('broken.js:2  It does not parse');
    expect(stdout).toContain('Moved 1 specifier in 1 of 2 files; 1 left to mend; 1 file failed.');
    expect(stdout).toMatch(/@mui\/material, for .*@mui\/x-data-grid[^]*by alias, or the app would run two themes/);
    expect(app.read('broken.js')).toBe(`${BUTTON}const = 1;`);
  });

  it.each(['--dryrun', 'missing', 'notes.txt'])('refuses %s, and writes nothing', (argument) => {
    const app = createApp({ 'a.js': BUTTON, 'notes.txt': '' });
    expect(app.command('.', argument)).toMatchObject({ status: 2, stderr: expect.stringContaining(argument) });
    expect(app.read('a.js')).toBe(BUTTON);
  });

  it('leaves whole files when interrupted, and finishes on the next run', async () => {
    const names = Array.from({ length: 200 }, (_, index) => `${index}.js`);
    const app = createApp(Object.fromEntries(names.map((name) => [name, BUTTON])));
    const child = spawn(process.execPath, [bin], { cwd: app.folder });
    child.stderr.once('data', () => child.kill('SIGINT'));
    await once(child, 'exit');
    expect(fs.readdirSync(app.folder)).toHaveLength(names.length);
    expect(names.filter((name) => ![BUTTON, moved(BUTTON)].includes(app.read(name)))).toEqual([]);
    expect(app.command().status).toBe(0);
    expect(new Set(names.map(app.read))).toEqual(new Set([moved(BUTTON)]));
  });
});
