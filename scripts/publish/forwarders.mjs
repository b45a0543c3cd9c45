import { readFileSync } from 'node:fs';
import path from 'node:path';
import { modulesOf, specifierTo, write } from './files.mjs';

const EXPORTS_DEFAULT = /^export default\b|^export\s*\{[^}]*\bdefault\s*[,}]/m;
const FILES = {
  import: { code: 'index.mjs', types: 'index.d.mts' },
  require: { code: 'index.js', types: 'index.d.ts' },
};

/**
 * Gives each module of the built package in `source` a folder in `output` that re-exports it, and holds no state.
 * `locate(module, condition, folder)` is the specifier by which that folder reaches the module.
 *
 * The compiler applies a `declare module` only to a file that something imports. So each path's declarations import
 * the root's, which import every path's, and those of the `companions` that are installed.
 */
export function writeForwarders(source, output, locate, companions = []) {
  const modules = modulesOf(source);
  for (const module of modules) {
    const folder = path.join(output, module.subpath);
    const hasDefault = EXPORTS_DEFAULT.test(readFileSync(path.join(source, module.types.import), 'utf8'));
    const isRoot = module.subpath === '.';
    const linked = modules.filter(({ subpath, code }) => code && (subpath === '.') !== isRoot);

    for (const [condition, files] of Object.entries(FILES)) {
      const from = `'${locate(module, condition, folder)}'`;
      const reexport = `export * from ${from};\n${hasDefault ? `export { default } from ${from};\n` : ''}`;
      // A line that never runs shows the default export to tools that only read the file, as esbuild's output does.
      const annotation = hasDefault ? '0 && (exports.default = undefined);\n' : '';
      const code =
        condition === 'import' ? reexport : `'use strict';\n${annotation}module.exports = require(${from});\n`;
      const links = [
        ...linked.map(({ subpath }) => `import '${specifierTo(path.join(output, subpath, files.code), folder)}';\n`),
        ...(isRoot ? companions : []).map((name) => `// @ts-ignore\nimport '${name}';\n`),
      ];
      write(path.join(folder, files.types), reexport + links.join(''));
      write(path.join(folder, files.code), module.code ? code : '');
    }
  }
}
