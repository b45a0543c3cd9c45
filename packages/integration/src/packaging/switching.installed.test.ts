import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { INSTALL, createApp, tarballOf } from '../harness/app';
import { PACKAGES } from '../harness/packOnce';
import { serveRegistry } from '../harness/registry';
import { merge, read, recipe } from './recipes';
import { WRITTEN_FOR_MUI, expectToRunOnLamella } from './runsOnLamella';

let registry;
beforeAll(async () => {
  registry = await serveRegistry();
});
afterAll(() => registry.close());

const fromTarballs = (text) => text.replace(/npm:@lamella\/([\w-]+)@latest/g, 'file:lamella/$1.tgz');
const tarballsWith = (manager) => recipe('install.md', `Tarballs with ${manager}`);

describe.each(['npm', 'pnpm'])('an app installed with %s', (manager) => {
  const lockFile = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml' }[manager];
  const alias = recipe('migrating.md', manager);
  const tarballs = [tarballsWith('npm'), tarballsWith(manager)];
  let app, original;

  const strict = manager === 'pnpm' ? ['--strict-peer-dependencies'] : [];
  const install = () => app.run(manager, ...INSTALL[manager], ...strict);
  const installedAs = (name) => JSON.parse(read(app, `node_modules/${name}/package.json`)).name;
  const sources = () => readdirSync(path.join(app.folder, 'src')).map((file) => read(app, `src/${file}`));
  const migrate = (...args) =>
    app.run('npx', '--yes', '--package', './lamella/migrate.tgz', 'lamella-migrate', ...args);

  /** The manual's way back. Each route starts from Material UI with its lock file, as a user's does. */
  async function goBack() {
    const changed = Object.keys(original).filter((file) => read(app, file) !== original[file]);
    for (const file of changed) app.write(file, original[file]);
    if (changed.length > 0) await install();
    expect(installedAs('@mui/material')).toBe('@mui/material');
    registry.isReleased = false;
  }

  beforeAll(async () => {
    app = createApp(WRITTEN_FOR_MUI);
    app.write('.npmrc', registry.npmrc);
    app.write('vite.config.js', 'export default {};');
    for (const name of PACKAGES) cpSync(tarballOf(name), path.join(app.folder, 'lamella', `${name}.tgz`));
    await install();
    const files = ['package.json', lockFile, 'tsconfig.json', 'vite.config.js'];
    original = Object.fromEntries(files.map((file) => [file, read(app, file)]));
  });

  it('switches by alias from tarballs, before any release', async () => {
    await goBack();
    merge(app, 'package.json', ...tarballs, fromTarballs(alias));
    await install();
    expect(read(app, lockFile)).not.toContain('127.0.0.1');
    if (manager === 'npm') await app.run('npm', 'ls', '@mui/material', '@mui/system');
    await expectToRunOnLamella(app);
  });

  it('switches by alias from a registry', async () => {
    await goBack();
    registry.isReleased = true;
    merge(app, 'package.json', alias);
    await install();
    const script = `
      const fromLab = require('module').createRequire(require.resolve('@mui/lab'));
      require('@mui/material/styles'), require('@mui/system'), fromLab('@mui/system/RtlProvider');
      console.log(JSON.stringify(Object.keys(require.cache).filter((file) => file.endsWith('/RtlProvider.js'))));`;
    const copies = JSON.parse(await app.run('node', '--input-type=commonjs', '-e', script));
    expect(copies).toEqual([expect.stringContaining('@lamella/system/')]);
  });

  it.runIf(manager === 'pnpm')('switches by an alias in Vite', async () => {
    await goBack();
    merge(app, 'package.json', ...tarballs);
    merge(app, 'tsconfig.json', recipe('migrating.md', 'Vite'));
    app.write('vite.config.js', recipe('migrating.md', 'Vite', 'js'));
    await install();
    await expectToRunOnLamella(app);
  });

  it.runIf(manager === 'npm')('switches by codemod, with an alias for its libraries, and goes back', async () => {
    await goBack();
    const before = sources();
    merge(app, 'package.json', ...tarballs);
    expect(await migrate()).toMatch(/Moved 9 specifiers in 3 of 4 files; 0 left to mend[^]*by alias/);
    expect(sources().join()).not.toMatch(/@mui\/(material|system)/);
    merge(app, 'package.json', fromTarballs(alias));
    merge(app, 'tsconfig.json', recipe('migrating.md', 'Vite'));
    await install();
    expect(read(app, lockFile)).not.toContain('127.0.0.1');
    await expectToRunOnLamella(app);

    await migrate('--reverse');
    await install();
    expect(sources()).toEqual(before);
    expect(installedAs('@mui/material')).toBe('@mui/material');
  });
});
