import type { Tree } from '../tree';

const HEADER = '// Written by lamella-tokens.';

/** A string literal that is safe in a `<script>` element too. */
const literal = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u2028\u2029\x7f-\x9f]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function source(value: unknown, indent: string): string {
  if (typeof value === 'string') return literal(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const isList = Array.isArray(value);
  const label = (key: string): string => (isList ? '' : `${/^[a-z_$][\w$]*$/i.test(key) ? key : literal(key)}: `);
  const lines = Object.entries(value).map(([key, item]) => `\n${indent}  ${label(key)}${source(item, `${indent}  `)},`);
  const body = lines.length > 0 ? `${lines.join('')}\n${indent}` : '';
  return isList ? `[${body}]` : `{${body}}`;
}

/** A module with the options as `tokens`, and the theme as its default export. `options` is from `plainData`. */
export function writeTypeScript(options: Tree, material3: boolean): string {
  const [create, type, from] = material3
    ? ['createMaterial3Theme', 'Material3ThemeOptions', 'material3']
    : ['createTheme', 'ThemeOptions', 'styles'];
  return `${HEADER}
import { ${create}, type ${type} } from "@lamella/material/${from}";

export const tokens = ${source(options, '')} as const;

// The cast lets custom colours, variants and breakpoints compile whether or not the app has declared them.
export const themeOptions = tokens as unknown as ${type};

export default ${create}(themeOptions);
`;
}
