// Builds the package in the current folder into dist/esm and dist/cjs, one output file for each source file.
// With --no-types it skips the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'tsup';
import { bundleDependencies } from './bundle-dependencies.mjs';
import { sourceFiles } from './entries.mjs';
import { markPure } from './mark-pure.mjs';
import { moveClassKeys } from './move-class-keys.mjs';

const FORMATS = { esm: 'module', cjs: 'commonjs' };
const RELATIVE_SPECIFIER = /((?:from|import|require|module)\s*\(?\s*["'])(\.\.?(?:\/[^"']*)?)(?=["'])/g;

const sources = sourceFiles('.');
const modules = new Set(sources.map((file) => file.replace(/\.tsx?$/, '')));
const filesIn = (folder, pattern) => readdirSync(folder, { recursive: true }).filter((file) => pattern.test(file));

/** Node resolves neither folders nor missing extensions in ES modules, so each relative import names its file. */
function completeSpecifiers(folder) {
  for (const file of filesIn(folder, /\.(js|d\.ts)$/)) {
    const from = path.dirname(file).replaceAll(path.sep, '/');
    const text = readFileSync(path.join(folder, file), 'utf8').replace(RELATIVE_SPECIFIER, (whole, lead, specifier) => {
      const target = path.posix.join(from, specifier);
      if (modules.has(target)) return `${lead}${specifier}.js`;
      return modules.has(path.posix.join(target, 'index')) ? `${lead}${specifier}/index.js` : whole;
    });
    writeFileSync(path.join(folder, file), text);
  }
}

rmSync('dist', { recursive: true, force: true });
for (const [format, type] of Object.entries(FORMATS)) {
  await build({
    config: false,
    entry: Object.fromEntries(sources.map((file) => [file.replace(/\.tsx?$/, ''), `src/${file}`])),
    outDir: `dist/${format}`,
    outExtension: () => ({ js: '.js' }),
    format,
    bundle: false,
    splitting: false,
    target: 'es2022',
    tsconfig: 'tsconfig.build.json',
    silent: true,
  });
  await bundleDependencies(sources, format);
  for (const file of filesIn('src', /\.cjs$/)) copyFileSync(`src/${file}`, `dist/${format}/${file}`);
  // Bundlers read `sideEffects` from the nearest package.json, so it is repeated here.
  writeFileSync(`dist/${format}/package.json`, JSON.stringify({ type, sideEffects: false }));
}
for (const file of filesIn('dist/esm', /\.js$/).map((name) => `dist/esm/${name}`)) {
  writeFileSync(file, markPure(moveClassKeys(readFileSync(file, 'utf8'))));
}

if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // `npm run typecheck` checks the sources, so the build only writes their declarations.
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--noCheck'], { stdio: 'inherit' });
  for (const file of filesIn('dist/esm', /\.d\.ts$/)) copyFileSync(`dist/esm/${file}`, `dist/cjs/${file}`);
}
Object.keys(FORMATS).forEach((format) => completeSpecifiers(`dist/${format}`));
