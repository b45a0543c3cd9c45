import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../model';
import { filesIn, inSource, readJson, readText, shortPath } from './paths';

export interface Template {
  url: string;
  title: string;
  summary: string;
  entry: string;
  /** All that must be copied for it to run. */
  files: SourceFile[];
}

/** A file, and those that it imports by a relative path. */
function withImports(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, specifier] of readText(file).matchAll(/(?:from|import) '(\.[^']+)'/g)) {
    const imported = ['', '.tsx', '.ts', '/index.tsx', '/index.ts']
      .map((ending) => path.resolve(path.dirname(file), specifier + ending))
      .find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
    if (imported) withImports(imported, found);
  }
  return found;
}

export function readTemplates(): Template[] {
  const root = inSource('templates');
  return filesIn(root, /^[^/]+\/Template\.tsx$/).map((entry) => {
    const folder = path.dirname(entry);
    const about = path.join(folder, 'about.json');
    const { title, summary } = readJson<Partial<Template>>(about);
    if (!title || !summary) throw new Error(`${shortPath(about)} needs a "title" and a "summary".`);
    const files = [...withImports(entry)].map((file) => ({
      name: path.relative(root, file).replaceAll(path.sep, '/'),
      text: readText(file),
    }));
    return { url: `/templates/${path.basename(folder)}/`, title, summary, entry, files };
  });
}
