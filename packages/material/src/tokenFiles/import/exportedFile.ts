import { unstable_deepMerge as deepMerge, unstable_isPlainObject as isPlainObject } from '@lamella/system';
import { shadows } from '@lamella/tokens';
import {
  attempt,
  EXTENSION_KEY,
  fail,
  objectOf,
  unescapeText,
  type JsonObject,
  type ResolvedToken,
} from '@lamella/tokens/dtcg';
import { codecAt, codecOfType, CODECS, readToken, type Codec } from '../codecs';
import { getAt, isSame, mapText, setAt, treeOf, type Tree } from '../tree';
import type { Usage } from './usage';

const TOKEN_GROUPS = [
  'palette',
  'colorSchemes',
  'typography',
  'spacing',
  'shape',
  'shadows',
  'breakpoints',
  'transitions',
  'zIndex',
];

const exactOf = ({ token }: ResolvedToken): unknown =>
  mapText(objectOf(token.extensions[EXTENSION_KEY]).exact, unescapeText);

/** The value as the theme spelt it, as far as the token still says the same. An edit to the token wins. */
function restore(resolved: ResolvedToken, codec: Codec, path: string[], usage: Usage): unknown {
  const value = readToken(resolved, codec, path);
  const exact = exactOf(resolved);
  const written = exact === undefined ? undefined : codec.write(exact);
  const exported = written === undefined ? undefined : attempt(() => codec.read(written));
  if (exported === undefined) return value;
  if (codec !== CODECS.typography) {
    // Tokens are exported in lower case, so capitals mean that a tool changed the case of the whole file.
    const isRecased = typeof exact === 'string' && /^"#.*[A-F]/.test(JSON.stringify(resolved.value));
    return !isSame(exported, value) ? value : isRecased ? exact.toLowerCase() : exact;
  }
  const [style, before, after] = [exact, exported, value].map(treeOf);
  const edited = Object.keys({ ...before, ...after }).filter((part) => before[part] !== after[part]);
  if (edited.includes('fontSize') && Object.values(style).some((nested) => 'fontSize' in treeOf(nested))) {
    usage.warn(resolved.token, 'Its fontSize was edited, but its sizes for other screens, in $extensions, were not.');
  }
  for (const part of edited) {
    if (part in after) style[part] = after[part];
    else delete style[part];
  }
  return style;
}

function toList(steps: Tree, file: string, name: string, defaults: readonly unknown[] = []): unknown[] {
  const missing = (index: number): never =>
    fail({ file, path: name }, `It has no step ${index}. Number its tokens from 0, with no gaps.`);
  const list = [...defaults];
  for (const [key, step] of Object.entries(steps)) {
    if (!/^\d+$/.test(key) || Number(key) > list.length) missing(list.length);
    list[Number(key)] = step;
  }
  return list;
}

/** The options in a file that `exportTokens` wrote, where a token's path is its path in the theme. */
export function readExportedFile(file: string, mark: JsonObject, tokens: ResolvedToken[], usage: Usage): Tree {
  const settings = treeOf(mapText(mark.settings, unescapeText));
  const groups = new Set([...TOKEN_GROUPS, ...(Array.isArray(mark.groups) ? mark.groups : [])]);
  const values: Tree = {};

  for (const resolved of tokens) {
    const { token, type } = resolved;
    const path = token.keys.map(unescapeText);
    const codec = codecAt(path, settings) ?? codecOfType(type, path);
    if (!groups.has(token.keys[0]) || path.includes('__proto__')) continue;
    if (!codec) {
      usage.pass(token, type ? `A theme has no use for the type ${type}.` : 'It has no $type.');
      continue;
    }
    const value = restore(resolved, codec, path, usage);
    setAt(values, path, value);
    usage.use(resolved);
    // A `font` shorthand that was stored, as after responsiveFontSizes, would hide an edit to its variant.
    if (codec === CODECS.typography && !isSame(value, exactOf(resolved) ?? value))
      delete treeOf(settings.font)[path[1]];
  }

  const options = deepMerge(settings, values);
  for (const path of Array.isArray(mark.unset) ? mark.unset : []) {
    const keys = [mapText(path, unescapeText)].flat().map(String);
    if (keys.length > 0 && getAt(options, keys) === undefined) setAt(options, keys, undefined);
  }
  if (isPlainObject(options.shadows)) options.shadows = toList(options.shadows, file, 'shadows', shadows);
  if (isPlainObject(options.spacing)) options.spacing = toList(options.spacing, file, 'spacing');
  return options;
}
