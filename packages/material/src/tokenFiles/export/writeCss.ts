import { unstable_isPlainObject as isPlainObject } from '@lamella/system';
import { variableName } from '@lamella/system/cssVars';
import { cssString, quote } from '@lamella/tokens/dtcg';
import type { CssVarsProperties, Theme } from '../../theme/theme.types';
import { treeOf, type Tree } from '../tree';
import type { SkippedValue } from './themeOptions';

// An address without quotes and a string are each one piece, in which a semicolon means nothing.
const PIECE = /url\((?!\s*["'])[^)]*\)?|"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|\/\*|[^]/gi;
const PLAIN_ADDRESS = /^url\([\w\s:/.,;+=#%&?@~-]*\)$/i;
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']' }));
const UNITLESS = /^(fontWeight|lineHeight|opacity)/;

/** Whether text can end neither its declaration or selector, nor its rule, nor a `<style>` element. */
function staysInPlace(text: string): boolean {
  const open: string[] = [];
  for (const [piece] of text.matchAll(PIECE)) {
    if (piece.includes('<') || /^([;{}!\\"']|\/\*)$/.test(piece)) return false;
    if (/^url\(/i.test(piece) && !PLAIN_ADDRESS.test(piece)) return false;
    if (CLOSERS.has(piece)) open.push(CLOSERS.get(piece)!);
    else if ((piece === ')' || piece === ']') && open.pop() !== piece) return false;
  }
  return open.length === 0;
}

/** Variables for the scales that a running theme keeps in JavaScript alone. */
function scaleSheets({
  typography,
  breakpoints,
  transitions,
  cssVarPrefix,
  rootSelector,
}: Theme & CssVarsProperties): Tree[] {
  const root: Tree = {};
  const queries = new Map<string, Tree>();

  function declare(sheet: Tree, path: string[], value: unknown, unit: string): void {
    if (typeof value === 'string' || typeof value === 'number') {
      const suffix = typeof value === 'number' && !UNITLESS.test(path.at(-1)!) ? unit : '';
      sheet[variableName(cssVarPrefix, path.join('-'))] = `${value}${suffix}`;
    }
    for (const [key, child] of Object.entries(treeOf(value))) {
      if (!isPlainObject(child) || path.length < 2) declare(sheet, [...path, key], child, unit);
      else if (sheet === root && key.startsWith('@media')) {
        queries.set(key, queries.get(key) ?? {});
        declare(queries.get(key)!, path, child, unit);
      }
    }
  }

  declare(root, ['typography'], typography, 'px');
  declare(root, ['breakpoints', 'values'], breakpoints.values, breakpoints.unit ?? 'px');
  declare(root, ['transitions'], transitions, 'ms');
  // Variants step up at different widths, and the widest that matches must come last.
  const widthOf = (query: string): number =>
    Number(/min-width:\s*([\d.]+)/.exec(query)?.[1] ?? Number.MAX_SAFE_INTEGER);
  const sorted = [...queries].sort(([a], [b]) => widthOf(a) - widthOf(b));
  return [{ [rootSelector]: root }, ...sorted.map(([query, sheet]) => ({ [query]: { [rootSelector]: sheet } }))];
}

/** The style sheet of a theme that has variables. */
export function writeCss(theme: Theme & CssVarsProperties): { text: string; skipped: SkippedValue[] } {
  const skipped = new Map<string, string>();
  const scheme = Object.keys(theme.colorSchemes).find((name) => !/^[\p{L}\d_-]+$/u.test(name));
  if (scheme !== undefined) {
    throw new Error(
      `Lamella: the colour scheme ${quote(scheme)} cannot stand in a selector. Use letters, digits, - and _.`,
    );
  }

  function declaration(name: string, value: string): string {
    if (staysInPlace(value)) return `${name}: ${value};`;
    skipped.set(name, 'Its value could break out of the style sheet, so it is written as a string.');
    return `${name}: ${cssString(value)};`;
  }

  function block(rules: Tree, indent: string): string[] {
    return Object.entries(rules).flatMap(([key, value]) => {
      if (!isPlainObject(value))
        return indent + declaration(key === 'colorScheme' ? 'color-scheme' : key, String(value));
      if (!staysInPlace(key))
        throw new Error(`Lamella: ${quote(key)} is not a selector or media query. Mend it in the theme.`);
      return [`${indent}${key} {`, ...block(value, `${indent}  `), `${indent}}`];
    });
  }

  const sheets = [...theme.generateStyleSheets(), ...scaleSheets(theme)].map((sheet) => block(sheet, '').join('\n'));
  const text = `/* Written by lamella-tokens. */\n${sheets.join('\n\n')}\n`;
  return { text, skipped: [...skipped].map(([path, reason]) => ({ path, reason })) };
}
