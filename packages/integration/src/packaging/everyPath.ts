import path from 'node:path';
import { expect } from 'vitest';
import { modulesOf } from '../../../../scripts/publish/files.mjs';
import type { App } from '../harness/app';
import { repository } from '../harness/run';

/** The specifier of each module of a package, when it is installed as `name`. */
export function specifiersOf(folder: string, name = `@lamella/${folder}`): string[] {
  const modules: { subpath: string; code?: object }[] = modulesOf(path.join(repository, 'packages', folder));
  return modules.filter(({ code }) => code).map(({ subpath }) => path.posix.join(name, subpath));
}

/** Runs a script in plain Node, which may not `require` an ES module, as Jest and older versions cannot. */
export async function evaluate(app: App, type: 'module' | 'commonjs', body: string): Promise<unknown> {
  const script = `const load = async (specifier) => ${type === 'module' ? 'import' : 'require'}(specifier);
    console.error = console.warn = (message) => { throw new Error(message); };
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  return JSON.parse(await app.run('node', '--no-experimental-require-module', `--input-type=${type}`, '-e', script));
}

/** Loads the specifiers as ESM and as CommonJS, expects the same exports of both, and gives them in order. */
export async function exportsInNode(app: App, specifiers: string[]): Promise<string[][]> {
  const body = `const found = [];
    for (const specifier of ${JSON.stringify(specifiers)}) {
      found.push(Object.entries(await load(specifier)).map(([name, value]) => name + ': ' + typeof value).sort());
    }
    return found;`;
  const exported = (await evaluate(app, 'module', body)) as string[][];
  expect(await evaluate(app, 'commonjs', body)).toEqual(exported);
  expect(exported[0].length).toBeGreaterThan(0);
  return exported;
}
