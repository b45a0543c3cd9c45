import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const LAMELLA = '@lamella/material';
export const MUI = 'mui7';

/** An app has React and Emotion whichever kit it uses. */
const PEERS = ['react', 'react-dom', '@emotion/*'];

/** Options for `bundle` that leave every dependency out. */
export const OWN_CODE = { external: [...PEERS, '@popperjs/*', '@internationalized/*', '@material/*'] };

export const PACKAGES = ['material', 'system', 'base', 'tokens'];

export const rootOf = (name, format = 'esm') => `../../../../packages/${name}/dist/${format}/index.js`;

/** Code that exports all of a package's root, under names that no other package has. */
export function everyExportOf(name, except = []) {
  const keys = Object.keys(createRequire(import.meta.url)(rootOf(name, 'cjs'))).filter((key) => !except.includes(key));
  return `export { ${keys.map((key) => `${key} as ${name}_${key}`)} } from '${rootOf(name)}';`;
}

/** A minified production bundle of some code: its text, and the files that have a part in it. */
export async function bundle(contents, options = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
    external: PEERS,
    // With no `paths`, Lamella resolves to its build, as it does for an app.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { text: outputFiles[0].text, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}

const importsOf = (kit, names) => `export { ${names.join(', ')} } from '${kit}';`;

export const bundleImports = (kit, names, options) => bundle(importsOf(kit, names), options);

async function bundleWithVite(kit, names) {
  const entry = `${import.meta.dirname}/entry.js`;
  const { output } = await (
    await import('vite')
  ).build({
    configFile: false,
    root: import.meta.dirname,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? importsOf(kit, names) : null),
      },
    ],
    build: {
      write: false,
      rollupOptions: {
        input: entry,
        external: /^(react|react-dom|@emotion\/[^/]+)(\/|$)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return { text: output[0].code };
}

export const BUNDLERS = { esbuild: bundleImports, Vite: bundleWithVite };

/** The gzipped bytes of these imports from each kit's root, and Lamella's share of Material UI's. */
export async function compareSizes(names, bundler) {
  const bundles = await Promise.all([LAMELLA, MUI].map((kit) => BUNDLERS[bundler](kit, names)));
  const [lamella, mui] = bundles.map(({ text }) => gzipSync(text, { level: 9 }).length);
  return { lamella, mui, share: lamella / mui };
}
