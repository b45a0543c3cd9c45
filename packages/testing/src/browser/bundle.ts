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
  return bundleForBrowser(
    `import { StrictMode } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import * as scenes from ${JSON.stringify(fixture)};
    const Scene = scenes[location.pathname.slice(1)];
    const container = document.getElementById('root');
    const app = <StrictMode><Scene /></StrictMode>;
    flushSync(() => (container.firstChild ? hydrateRoot(container, app) : createRoot(container).render(app)));`,
  );
}

/** A module and all that it imports, as CommonJS for Node. */
export function bundleForNode(contents: string, mode = 'development'): Promise<string> {
  return bundle(contents, {
    platform: 'node',
    format: 'cjs',
    mainFields: ['module', 'main'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  });
}

/** A module and all that it imports, as a script for a page. */
export const bundleForBrowser = (contents: string): Promise<string> => bundle(contents, {});

/** Runs a module where there is no DOM, and gives its exports. */
export async function loadOnServer<Exports>(contents: string): Promise<Exports> {
  const module = { exports: {} as Exports };
  const code = await bundleForNode(contents);
  new Function('module', 'exports', 'require', code)(module, module.exports, createRequire(import.meta.url));
  return module.exports;
}

/** A scene's markup from a server, where there is no DOM. */
export async function renderOnServer(fixture: string, scene: string): Promise<string> {
  const { html } = await loadOnServer<{ html: string }>(
    `import { renderToString } from 'react-dom/server';
    import { ${scene} as Scene } from ${JSON.stringify(fixture)};
    export const html = renderToString(<Scene />);`,
  );
  return html;
}
