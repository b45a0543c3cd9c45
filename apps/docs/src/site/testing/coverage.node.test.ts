import path from 'node:path';
import { expect, it } from 'vitest';
import { sourceAliases } from '../../../../../scripts/entries.mjs';
import { readDocuments } from '../build/documents';
import { APP, filesIn, readText } from '../build/paths';

const COMPONENT_TYPES = [Symbol.for('react.forward_ref'), Symbol.for('react.memo')];

function needsPage(name, value) {
  const bare = name.replace(/^(unstable|experimental)_/i, '');
  if (/^use[A-Z]/.test(bare)) return true;
  if (!/^[A-Z][a-z]/.test(bare)) return false;
  if (typeof value !== 'function') return COMPONENT_TYPES.includes(value?.$$typeof);
  return !String(value).startsWith('class') || Boolean(value.prototype.isReactComponent);
}

it('gives every public component and hook a page', { timeout: 240_000 }, async () => {
  const modules = new Map();
  for (const [specifier, file] of Object.entries(sourceAliases())) {
    if (!specifier.startsWith('@lamella/tokens')) modules.set(specifier, await import(file));
  }
  // One value may be exported from many paths, and under more than one name.
  const documented = new Set(
    readDocuments()
      .flatMap(({ documents }) => documents)
      .map(({ module, name }) => modules.get(module)[name] ?? modules.get(module).default),
  );
  const wanted = [...modules].flatMap(([specifier, exports]) =>
    Object.entries(exports)
      .map(([key, value]) => ({ specifier, value, name: key === 'default' ? specifier.split('/').at(-1) : key }))
      .filter(({ name, value }) => needsPage(name, value)),
  );

  expect(new Set(wanted.map(({ value }) => value)).size).toBeGreaterThan(200);
  expect(
    wanted.filter(({ value }) => !documented.has(value)).map(({ specifier, name }) => `${specifier}#${name}`),
  ).toEqual([]);
});

it('describes every row of the API tables in the built site', () => {
  const rows = filesIn(path.join(APP, 'dist'), /index\.md$/).flatMap((file) => {
    const [, api = ''] = readText(file).split('\n## API\n');
    return api.split('\n### ').flatMap((section) => {
      const [name, ...lines] = section.split('\n');
      return lines.filter((line) => line.startsWith('| `')).map((line) => `${name} ${line}`);
    });
  });
  expect(rows.length).toBeGreaterThan(1000);
  expect(
    rows.filter((row) => /\|\s+\|$/.test(row)),
    'Give each a doc comment',
  ).toEqual([]);
});

it('documents each export on one page only', () => {
  const names = readDocuments().flatMap(({ documents }) => documents.map(({ module, name }) => `${module}#${name}`));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
