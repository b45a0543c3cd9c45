import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Manifest } from 'vite';
import { NOT_FOUND_URL } from '../model';
import type * as Server from '../server';
import { APP, readJson, readText } from './paths';
import type { Route } from './routes';
import { moduleOf } from './virtualModules';

/** The scripts and style sheets that a chunk needs, with its own. */
function assetsOf(manifest: Manifest, key: string | undefined, found = new Set<string>()): Set<string> {
  const chunk = key && manifest[key];
  if (!chunk || found.has(chunk.file)) return found;
  for (const file of [chunk.file, ...(chunk.css ?? [])]) found.add(file);
  for (const imported of chunk.imports ?? []) assetsOf(manifest, imported, found);
  return found;
}

/** Writes each page's HTML and data into the client's build. */
export async function prerender(routes: Route[], outDir: string, serverFile: string): Promise<void> {
  const { renderPage } = (await import(pathToFileURL(serverFile).href)) as typeof Server;
  const template = readText(path.join(outDir, 'index.html'));
  const manifest = readJson<Manifest>(path.join(outDir, '.vite/manifest.json'));
  rmSync(path.join(outDir, '.vite'), { recursive: true });
  const shared = assetsOf(manifest, 'index.html');

  function write(url: string, text: string): void {
    const file = path.join(outDir, url);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  for (const route of routes) {
    const { page } = route;
    const id = moduleOf(route);
    const key = path.isAbsolute(id) ? path.relative(APP, id).replaceAll(path.sep, '/') : id;
    const assets = assetsOf(
      manifest,
      Object.keys(manifest).find((name) => name.endsWith(key)),
    );
    const preloads = [...assets].filter((file) => !shared.has(file)).map((file) => `/${file}`);
    const html = await renderPage(template, page, preloads).catch((cause: Error) => {
      throw new Error(`${page.url} could not be rendered on a server: ${cause.message}`, { cause });
    });
    write(page.url === NOT_FOUND_URL ? '404.html' : `${page.url}index.html`, html);
    write(`${page.url}page.json`, JSON.stringify(page));
  }
}
