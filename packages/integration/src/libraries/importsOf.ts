import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { findReferences } from '../../../migrate/src/source/findReferences';
import { parseSource } from '../../../migrate/src/source/syntax';

/** The names taken from each specifier. */
export type Imports = Record<string, string[]>;

const KIT = /@mui\/(material|system)(?![\w-])/;

/** What a package imports from `@mui/material` and `@mui/system`, in its JavaScript and in its declarations. */
export function importsOf(folder: string): { values: Imports; types: Imports } {
  const found = { values: {} as Imports, types: {} as Imports };
  // Thousands of icons have the same declaration.
  const seen = new Set<string>();
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.([cm]?js|d\.[cm]?ts)$/.test(file) || file.startsWith('node_modules')) continue;
    const text = readFileSync(path.join(folder, file), 'utf8');
    if (!KIT.test(text) || seen.has(text)) continue;
    seen.add(text);
    const imports = file.endsWith('ts') ? found.types : found.values;
    for (const { kind, value, names } of findReferences(parseSource(text, file), text)) {
      if (kind === 'specifier' && KIT.test(value)) imports[value] = [...new Set([...(imports[value] ?? []), ...names])];
    }
  }
  return found;
}
