import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { bundle, bundleImports, LAMELLA, rootOf } from './bundle.mjs';

it('brings the keys of a class table only with the table', async () => {
  const hasKeys = async (name) => (await bundleImports(LAMELLA, [name])).text.includes('"colorWarning"');
  expect([await hasKeys('Chip'), await hasKeys('chipClasses')]).toEqual([false, true]);
});

// The CommonJS build keeps its recipes as they are written.
it.each(['material', 'system'])('gives the ES modules of %s the same tables as CommonJS', async (name) => {
  const everything = createRequire(import.meta.url)(rootOf(name, 'cjs'));
  const tables = Object.entries(everything).filter(([key, value]) => key.endsWith('Classes') && value.root);
  const code = `export { ${tables.map(([key]) => key)} } from '${rootOf(name)}';`;
  const { text } = await bundle(code, { external: [], format: 'iife', globalName: 'tables' });
  expect(tables).not.toEqual([]);
  expect({ ...new Function(`${text}; return tables;`)() }).toEqual(Object.fromEntries(tables));
});
