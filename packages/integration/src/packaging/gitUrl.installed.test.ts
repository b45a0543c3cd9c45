import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { INSTALL, createApp } from '../harness/app';
import { repository, run } from '../harness/run';
import { exportsInNode, specifiersOf } from './everyPath';
import { merge, read, recipe } from './recipes';
import { WRITTEN_FOR_MUI, expectToRunOnLamella } from './runsOnLamella';

const PARTS = ['tokens', 'base', 'system', 'material'];
let app;

/** A repository with the checkout's files as they are now, committed or not. */
async function snapshot() {
  const copy = createApp();
  const files = (await run(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split(
    '\0',
  );
  for (const file of files.filter((file) => file && existsSync(path.join(repository, file)))) {
    cpSync(path.join(repository, file), path.join(copy.folder, file));
  }
  await copy.run('git', 'init');
  await copy.run('git', 'add', '.');
  await copy.run(
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Snapshot',
  );
  return `git+${pathToFileURL(copy.folder)}`;
}

beforeAll(async () => {
  app = createApp(WRITTEN_FOR_MUI);
  await app.run('npm', ...INSTALL.npm, await snapshot());
});

it('gives one package, with the dependencies of the four', () => {
  expect(JSON.parse(read(app, 'package.json')).dependencies).toHaveProperty('lamella');
  expect(readdirSync(path.join(app.folder, 'node_modules'))).not.toContain('@lamella');

  const whole = JSON.parse(read(app, 'node_modules/lamella/package.json'));
  const parts = PARTS.map((part) =>
    JSON.parse(readFileSync(path.join(repository, 'packages', part, 'package.json'), 'utf8')),
  );
  for (const key of ['dependencies', 'peerDependencies', 'peerDependenciesMeta']) {
    const needed = parts
      .flatMap((part) => Object.entries(part[key] ?? {}))
      .filter(([name]) => !name.startsWith('@lamella/'));
    expect(whole[key], `${key} in the root package.json`).toEqual(Object.fromEntries(needed));
  }
});

it('loads in plain Node from every path', async () => {
  const specifiers = PARTS.flatMap((part) => specifiersOf(part, `lamella/${part}`));
  await exportsInNode(app, specifiers);
  expect(await app.run('node', '-p', `require.resolve('lamella/tokens/tokens.css')`)).toContain('tokens.css');
});

it('has lamella-tokens, which writes imports of this package', async () => {
  app.write('brand.json', JSON.stringify({ palette: { primary: { main: { $type: 'color', $value: '#006450' } } } }));
  await app.run('lamella-tokens', 'import', 'brand.json', '--out', 'brand.ts');
  expect(read(app, 'brand.ts')).toContain('from "lamella/material/styles"');
  expect(await app.run('lamella-tokens', 'export', 'brand.ts')).toContain('#006450');
});

it('runs an app written for Material UI, by an alias in Vite, with types under both names', async () => {
  app.write('vite.config.js', recipe('migrating.md', 'Vite', 'js').replaceAll('@lamella/', 'lamella/'));
  merge(app, 'tsconfig.json', recipe('migrating.md', 'Vite').replaceAll('@lamella/', 'lamella/dist/'));
  app.write(
    'src/direct.ts',
    `${recipe('install.md', 'From a git URL', 'js')}
    import { createTheme } from 'lamella/material';
    export const used = [Button, Box, useSwitch({}).checked satisfies boolean, alpha(createTheme().palette.brand.main, 1)];`,
  );
  await expectToRunOnLamella(app);
});
