import { unstable_isPlainObject as isPlainObject } from '@lamella/system';
import {
  escapeName,
  escapeText,
  EXTENSION_KEY,
  FORMAT_VERSION,
  type Json,
  type JsonObject,
} from '@lamella/tokens/dtcg';
import { codecAt, CODECS, inScheme, type Codec } from '../codecs';
import { isSame, mapText, treeOf, type Tree } from '../tree';

// Styles and switches, whose numbers and colours are no design decisions of their own.
const SETTINGS =
  /^((components|mixins|cssVariables|focusVisible|font|overlays|unstable_sxConfig|direction|defaultColorScheme|modularCssLayers)|palette\/(mode|contrastThreshold|tonalOffset)|breakpoints\/(unit|step))$/;
const LISTS = /^(shadows|spacing)$/;

function guessCodec(value: unknown, path: string[]): Codec | undefined {
  if (path[0] === 'typography' && path.length === 2 && isPlainObject(value)) return CODECS.typography;
  if (typeof value === 'number') return path[0] === 'shape' ? CODECS.size : CODECS.number;
  if (typeof value !== 'string') return undefined;
  // Outside the palette, a word such as "tan" need not be a colour, nor "8" a length.
  const isWord = /^([a-z-]+|[\d.]+)$/i.test(value);
  if (isWord) return inScheme(path)[0] === 'palette' ? CODECS.color : undefined;
  const length = path[0] === 'shape' ? CODECS.size : CODECS.length;
  return [CODECS.color, length, CODECS.shadow, CODECS.easing].find((codec) => codec.write(value) !== undefined);
}

/** A variant's font and weight as aliases where they are the theme's, so that an edit of those reaches it. */
function withAliases(parts: JsonObject, style: Tree, typography: Tree): JsonObject {
  const aliased = { ...parts };
  for (const part of ['fontFamily', 'fontWeight']) {
    const key = Object.keys(typography).find(
      (key) => codecAt(['typography', key])?.type === part && typography[key] === style[part],
    );
    if (key && part in parts) aliased[part] = `{typography.${key}}`;
  }
  return aliased;
}

/** Theme options as a DTCG file in which a token's path is its path in the theme. */
export function writeDtcg(options: Tree, material3: boolean): string {
  const unset: string[][] = [];

  function tokenFor(value: unknown, path: string[], codec: Codec): Tree | undefined {
    const written = codec.write(value);
    if (written === undefined) return undefined;
    const isTypography = codec === CODECS.typography;
    const readBack = codec.read(written as Json);
    if (isTypography) noteUnset(value, path);
    return {
      $type: codec.type,
      $value: isTypography ? withAliases(written as JsonObject, treeOf(value), treeOf(options.typography)) : written,
      ...(!isSame(readBack, value) && { $extensions: { [EXTENSION_KEY]: { exact: mapText(value, escapeText) } } }),
    };
  }

  /** JSON drops a key that is set to undefined, which is how a theme switches a default off. */
  function noteUnset(value: unknown, path: string[]): void {
    if (value === undefined) unset.push(path);
    else if (isPlainObject(value)) for (const key in value) noteUnset(value[key], [...path, key]);
  }

  /** Parts a value into its tokens and the rest. */
  function split(value: unknown, path: string[]): [tokens?: Tree, rest?: unknown] {
    const place = inScheme(path).join('/');
    const isGroup = isPlainObject(value) || (Array.isArray(value) && LISTS.test(path.join('/')));
    const codec = SETTINGS.test(place) ? undefined : (codecAt(path, options) ?? guessCodec(value, path));
    const token = codec && tokenFor(value, path, codec);
    if (token) return [token];
    if (!isGroup || SETTINGS.test(place) || codec === CODECS.typography || Object.keys(value).length === 0) {
      noteUnset(value, path);
      return [undefined, value];
    }
    const [tokens, rest]: Tree[] = [{}, {}];
    for (const [key, child] of Object.entries(value)) {
      const [childTokens, childRest] = split(child, [...path, key]);
      if (childTokens) tokens[escapeName(key)] = childTokens;
      if (childRest !== undefined) rest[key] = childRest;
    }
    return [tokens, rest].map((part) => (Object.keys(part).length > 0 ? part : undefined)) as [Tree?, Tree?];
  }

  // The order of a theme's own keys depends on how it was made, and must not show in a file's history.
  const sorted = Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1));
  const [tokens = {}, settings = {}] = split(Object.fromEntries(sorted), []);
  const mark = {
    version: FORMAT_VERSION,
    ...(material3 && { material3 }),
    groups: Object.keys(tokens),
    settings: mapText(settings, escapeText),
    ...(unset.length > 0 && { unset: mapText(unset, escapeText) }),
  };
  return `${JSON.stringify({ $extensions: { [EXTENSION_KEY]: mark }, ...tokens }, null, 2)}\n`;
}
