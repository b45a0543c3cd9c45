import { createRequire } from 'node:module';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { reactAliases } from '../reactVersion/aliases.mjs';

const root = path.resolve(import.meta.dirname, '../../../..');

async function bundle(contents: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: root },
    absWorkingDir: root,
    alias: reactAliases,
    bundle: true,
    write: false,
    jsx: 'automatic',
    // Its `paths` lead to the packages' sources.
    tsconfig: path.join(root, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"development"' },
    ...options,
  });
  return outputFiles![0].text;
}

/** A script that renders, or hydrates, the scene named in the page's address. */
export function bundleClient(fixture: string): Promise<string> {
  return bundle(
    `import { StrictMode } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import * as scenes from ${JSON.stringify(fixture)};
    const Scene = scenes[location.pathname.slice(1)];
    const container = document.getElementById('root');
    const app = <StrictMode><Scene /></StrictMode>;
    flushSync(() => (container.firstChild ? hydrateRoot(container, app) : createRoot(container).render(app)));`,
    {},
  );
}

/** A scene's markup from a server, where there is no DOM. */
export async function renderOnServer(fixture: string, scene: string): Promise<string> {
  const code = await bundle(
    `import { renderToString } from 'react-dom/server';
    import { ${scene} as Scene } from ${JSON.stringify(fixture)};
    export const html = renderToString(<Scene />);`,
    { platform: 'node', format: 'cjs', mainFields: ['module', 'main'] },
  );
  const module = { exports: { html: '' } };
  new Function('module', 'exports', 'require', code)(module, module.exports, createRequire(import.meta.url));
  return module.exports.html;
}
