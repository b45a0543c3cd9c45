import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';

describe.each(['tokens', 'base', 'system', 'material'])('the build of @lamella/%s', (name) => {
  const cwd = path.resolve(import.meta.dirname, '../../..', name);
  const { exports } = JSON.parse(readFileSync(path.join(cwd, 'package.json'), 'utf8'));
  const specifiers = Object.keys(exports)
    .filter((subpath) => exports[subpath].import)
    .map((subpath) => path.posix.join('@lamella', name, subpath));

  function exportedNames(type, load) {
    const script = `Promise.all(${JSON.stringify(specifiers)}.map(async (specifier) => [specifier, Object.keys(await ${load}(specifier)).sort()]))
      .then((names) => console.log(JSON.stringify(names)))`;
    return Object.fromEntries(
      JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd, encoding: 'utf8' })),
    );
  }

  it('loads in plain Node from every path, with the same names as ESM and as CommonJS', () => {
    const esm = exportedNames('module', 'import');
    expect(esm[`@lamella/${name}`].length).toBeGreaterThan(0);
    expect(exportedNames('commonjs', 'require')).toEqual(esm);
  });
});
