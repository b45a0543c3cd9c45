// A source named *.bundled.ts ships with the package that it imports inside it, for a package that `require` cannot load.
import { copyFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** Rebuilds each such source of the package in the current folder, and puts the dependency's licence beside it. */
export async function bundleDependencies(sources, format) {
  for (const file of sources.filter((file) => file.endsWith('.bundled.ts'))) {
    const [, dependency] = /from '((?!@lamella\/)[^.'][^']*)'/.exec(readFileSync(`src/${file}`, 'utf8'));
    const folder = path.join('node_modules', dependency);
    const { version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const holder = /Copyright .*/.exec(readFileSync(path.join(folder, 'index.js'), 'utf8'))?.[0] ?? '';
    const output = `dist/${format}/${file.replace(/\.ts$/, '')}`;
    const notice = `Includes ${dependency} ${version}. ${holder}. Licence: ${license}, in ${path.basename(output)}.LICENSE`;
    await build({
      entryPoints: [`src/${file}`],
      outfile: `${output}.js`,
      format,
      bundle: true,
      // For CommonJS, this lets Node find the named exports.
      platform: 'node',
      external: ['@lamella/*'],
      target: 'es2022',
      tsconfig: 'tsconfig.build.json',
      legalComments: 'none',
      banner: { js: `/*! ${notice} */` },
    });
    copyFileSync(path.join(folder, 'LICENSE'), `${output}.LICENSE`);
  }
}
