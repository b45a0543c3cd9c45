// Runs at build time only.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { ALIASES } from '../../../icons/src/aliases';
import { readIcons } from '../../../icons/src/readIcons';
import { createExportReader } from './exportedNames';
import type { Catalogue, Surface } from './types';

interface Manifest {
  version: string;
  exports: Record<string, { import?: string }>;
}

const PACKAGES = ['material', 'system'];
const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

function fileAt(base: string, endings: string[]): string {
  const stem = base.replace(/\.js$/, '');
  const file = endings.map((ending) => stem + ending).find(existsSync);
  if (!file) throw new Error(`Cannot list the exports of ${base}: no such module.`);
  return file;
}

/** Reads what Lamella exports from the manifests and sources in the `packages` folder. */
export function surveyLamella(packages: string): Omit<Catalogue, 'mui'> {
  const sourceAt = (base: string) => fileAt(base, ['.ts', '.tsx', '/index.ts']);
  const entries = new Map<string, string | undefined>();
  for (const name of [...PACKAGES, 'tokens', 'base']) {
    for (const [subpath, target] of Object.entries(manifestIn(path.join(packages, name)).exports)) {
      const source = target.import && sourceAt(path.join(packages, name, target.import.replace('dist/esm', 'src')));
      entries.set(path.posix.join('@lamella', name, subpath), source);
    }
  }
  const read = createExportReader(
    (specifier, from) => entries.get(specifier) ?? sourceAt(path.join(path.dirname(from), specifier)),
  );
  const modules = [...entries]
    .filter(([specifier]) => PACKAGES.includes(specifier.split('/')[1]))
    .map(([specifier, source]) => [specifier, source ? read(source).join(' ') : '']);
  const icons = readIcons(path.join(packages, 'icons/node_modules/@material-design-icons/svg'), ALIASES);
  return {
    lamella: { version: manifestIn(path.join(packages, 'material')).version, modules: Object.fromEntries(modules) },
    icons: [...icons.keys()],
  };
}

/** Reads what Material UI exports from its declarations in a `node_modules` folder. */
export function surveyMui(nodeModules: string, icons: string[]): Surface {
  const read = createExportReader((specifier, from) =>
    fileAt(path.join(specifier.startsWith('.') ? path.dirname(from) : nodeModules, specifier), [
      '.d.ts',
      '/index.d.ts',
    ]),
  );
  const modules: Surface['modules'] = {};
  for (const name of PACKAGES.map((name) => `@mui/${name}`)) {
    for (const subpath of ['.', ...readdirSync(path.join(nodeModules, name)).sort()]) {
      const file = path.join(nodeModules, name, subpath, 'index.d.ts');
      if (subpath !== 'esm' && existsSync(file)) modules[path.posix.join(name, subpath)] = read(file).join(' ');
    }
    modules[`${name}/package.json`] = '';
  }
  const theirIcons = new Set(readdirSync(path.join(nodeModules, '@mui/icons-material')));
  const missingIcons = icons.filter((name) => !theirIcons.has(`${name}.d.ts`)).join(' ');
  return { version: manifestIn(path.join(nodeModules, '@mui/material')).version, modules, missingIcons };
}
