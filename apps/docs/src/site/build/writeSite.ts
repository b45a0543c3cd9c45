import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Manifest } from 'vite';
import { NOT_FOUND_URL, type RenderedPage } from '../model';
import { APP, readJson, readText } from './paths';
import type { Prerendered } from './prerender';

export const fillTemplate = (template: string, { head, body }: RenderedPage): string =>
  template.replace(/<!--(head|body)-->/g, (_marker, part) => (part === 'head' ? head : body));

/** The scripts and style sheets that a chunk needs, with its own. */
function assetsOf(manifest: Manifest, key: string | undefined, found = new Set<string>()): Set<string> {
  const chunk = key && manifest[key];
  if (!chunk || found.has(chunk.file)) return found;
  for (const file of [chunk.file, ...(chunk.css ?? [])]) found.add(file);
  for (const imported of chunk.imports ?? []) assetsOf(manifest, imported, found);
  return found;
}

/** Adds the pages to the browser's build, each with links that fetch its own scripts early. */
export function writeSite(outDir: string, { pages, files }: Prerendered): void {
  const template = readText(path.join(outDir, 'index.html'));
  const manifest = readJson<Manifest>(path.join(outDir, '.vite/manifest.json'));
  rmSync(path.join(outDir, '.vite'), { recursive: true });
  const shared = assetsOf(manifest, 'index.html');

  function write(url: string, text: string): void {
    const file = path.join(outDir, url);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  for (const [url, text] of Object.entries(files)) write(url, text);
  for (const { url, module, head, body } of pages) {
    const source = path.isAbsolute(module) ? path.relative(APP, module).replaceAll(path.sep, '/') : module;
    const key = Object.keys(manifest).find((name) => name.endsWith(source));
    const links = [...assetsOf(manifest, key)]
      .filter((file) => !shared.has(file))
      .map(
        (file) => `<link rel="${file.endsWith('.css') ? 'stylesheet' : 'modulepreload'}" crossorigin href="/${file}">`,
      );
    write(
      url === NOT_FOUND_URL ? '404.html' : `${url}index.html`,
      fillTemplate(template, { head: head + links.join(''), body }),
    );
  }
}
