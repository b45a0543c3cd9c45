// Reads the token tables of @material/web, which are Sass maps, for the tests to compare with.
import { readFileSync } from 'node:fs';

const FOLDER = new URL('../../node_modules/@material/web/tokens/versions/v0_192/', import.meta.url);
const ENTRY =
  /'([\w-]+)': (?:map\.get\( ?\$deps, 'md-([\w-]+)', '([\w-]+)' ?\)|if\( ?\$exclude-hardcoded-values, null, ((?:[^()]|\([^()]*\))*)\))/g;
const tables = new Map();

export const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** A table, such as `comp-switch`, with its references followed. A colour stays the name of its role. */
export function tableOf(name) {
  if (!tables.has(name)) {
    const source = readFileSync(new URL(`_md-${name}.scss`, FOLDER), 'utf8').replace(/\s+/g, ' ');
    const entries = [...source.matchAll(ENTRY)].map(([, token, table, key, literal]) => {
      if (literal) return [token, literal.trim().replace(/^\((.*)\)$/, '$1')];
      return [token, table === 'sys-color' ? camelCase(key) : tableOf(table)[key]];
    });
    tables.set(name, Object.fromEntries(entries));
  }
  return tables.get(name);
}

export const pixels = (length) => parseFloat(length) * (length.endsWith('rem') ? 16 : 1);
