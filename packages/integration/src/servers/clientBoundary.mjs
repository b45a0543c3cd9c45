// A module hook that does what a framework does for server components: it never runs a module marked 'use client',
// and gives references in place of its exports.
import { build } from 'esbuild';

export async function load(url, context, next) {
  const loaded = await next(url, context);
  const contents = String(loaded.source);
  if (!/^["']use client["']/.test(contents)) return loaded;
  if (/^export \* from/m.test(contents)) throw new Error(`${url} is a client module, whose exports must be named.`);

  const { metafile } = await build({ stdin: { contents }, format: 'esm', metafile: true, write: false });
  const references = Object.values(metafile.outputs)[0].exports.map(
    (name, index) => `const _${index} = reference('${name}'); export { _${index} as ${name} };`,
  );
  const source = `const reference = (name) => Object.assign(() => {
      throw new Error(name + ' of ${url} was called on the server.');
    }, { isClientReference: true });
    ${references.join('\n')}`;
  return { ...loaded, source };
}
