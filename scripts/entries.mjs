// Reads a package's public entry points from its folders: each folder under src with an index.ts is one.
import { readdirSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '..');
export const publishedPackages = ['tokens', 'base', 'system', 'material'];

// Material UI publishes this one path two levels deep.
const DEEP_PATHS = { 'buttons/TouchRipple': 'ButtonBase/TouchRipple' };

/** The files that ship, relative to src and with forward slashes. */
export function sourceFiles(packageFolder) {
  return readdirSync(path.join(packageFolder, 'src'), { recursive: true })
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => /\.tsx?$/.test(file) && !/\.(test|fixture)\.tsx?$/.test(file))
    .sort();
}

/** `{ name, folder }` for each subpath, such as `{ name: 'Button', folder: 'buttons/Button' }`. */
export function entriesOf(packageFolder) {
  const entries = new Map();
  for (const file of sourceFiles(packageFolder).filter((file) => file.endsWith('/index.ts'))) {
    const folder = path.posix.dirname(file);
    const name = DEEP_PATHS[folder] ?? path.posix.basename(folder);
    if (entries.has(name)) {
      throw new Error(`${folder} and ${entries.get(name).folder} would both be published as ./${name}. Rename one.`);
    }
    entries.set(name, { name, folder });
  }
  return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Each public specifier with its source file, for tools that run without a build. */
export function sourceAliases() {
  return Object.fromEntries(
    publishedPackages.flatMap((name) => {
      const folder = path.join(root, 'packages', name);
      return [
        [`@lamella/${name}`, path.join(folder, 'src/index.ts')],
        ...entriesOf(folder).map((entry) => [
          `@lamella/${name}/${entry.name}`,
          path.join(folder, 'src', entry.folder, 'index.ts'),
        ]),
      ];
    }),
  );
}
