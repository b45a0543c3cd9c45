import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const readManifest = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** Writes a text, or any other value as JSON, and makes the folders on the way. */
export function write(file, content) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`);
}

/** The relative specifier by which a file in `folder` imports `file`. */
export function specifierTo(file, folder) {
  const relative = path.relative(folder, file).replaceAll(path.sep, '/');
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/**
 * The modules in a package's `exports`, each with its files by condition.
 * One that only augments types has declarations and no code.
 */
export function modulesOf(folder) {
  return Object.entries(readManifest(folder).exports).flatMap(([subpath, target]) => {
    if (target.types) return { subpath, types: target.types };
    if (!target.import) return [];
    const declarationOf = (condition) => target[condition].replace(/\.js$/, '.d.ts');
    return { subpath, code: target, types: { import: declarationOf('import'), require: declarationOf('require') } };
  });
}
