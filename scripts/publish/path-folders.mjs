// Jest 27, `moduleResolution: node` and tsconfig's `paths` ignore `exports`, and look for a folder such as Button.
// This adds one for each subpath before packing, and with --remove takes them away afterwards.
import { existsSync, readdirSync, rmSync, rmdirSync } from 'node:fs';
import path from 'node:path';
import { modulesOf, specifierTo, write } from './files.mjs';

const modules = modulesOf('.').filter(({ subpath }) => subpath !== '.');

// In reverse, a nested folder goes before its parent.
for (const { subpath, code, types } of modules.sort((a, b) => (a.subpath < b.subpath ? 1 : -1))) {
  const file = path.join(subpath, 'package.json');
  if (process.argv.includes('--remove')) {
    rmSync(file, { force: true });
    if (existsSync(subpath) && readdirSync(subpath).length === 0) rmdirSync(subpath);
  } else {
    write(file, {
      sideEffects: false,
      main: code && specifierTo(code.require, subpath),
      module: code && specifierTo(code.import, subpath),
      // The declarations that bundlers get from `exports`, so that an augmentation reaches the app by either way.
      types: specifierTo(types.import, subpath),
    });
  }
}
