import { collectTokens, type Collection } from '../collectTokens';
import { fail } from '../errors';
import { isJsonObject, objectOf, type Json, type JsonObject } from '../json';
import type { Token } from '../token';
import { SCHEMES, type ParsedFile, type TokenSet } from './tokenSet';

export type Contrast = 'standard' | 'medium' | 'high';

export const isThemeBuilderFile = ({ schemes }: JsonObject): boolean =>
  Object.values(objectOf(schemes)).some(
    (roles) => isJsonObject(roles) && 'primary' in roles && !isJsonObject(roles.primary),
  );

/** Groups of bare colours, as groups of tokens. */
const asTokens = (node: Json | undefined): JsonObject =>
  isJsonObject(node)
    ? Object.fromEntries(Object.entries(node).map(([key, child]) => [key, asTokens(child)]))
    : { $type: 'color', $value: node };

/** The sets of a Material Theme Builder file: its seed and extra colours, and the schemes of one contrast level. */
export function themeBuilderSets(
  { name: file, json }: ParsedFile,
  contrast: Contrast,
  collection: Collection,
): TokenSet[] {
  const collect = (node: Json | undefined, path: string, keysOf: (keys: string[]) => string[]): Token[] =>
    collectTokens(asTokens(node), file, collection, path).map((token) => {
      const keys = keysOf(token.keys);
      return Object.assign(token, { keys, name: keys.join('.') });
    });
  const suffix = contrast === 'standard' ? '' : `-${contrast}-contrast`;
  const wanted = new Map(SCHEMES.map((scheme) => [scheme + suffix, scheme]));

  const schemes = Object.entries(objectOf(json.schemes)).flatMap(([name, roles]) => {
    const tokens = collect(objectOf(roles), `schemes.${name}`, (keys) => ['md', 'sys', 'color', ...keys]);
    return wanted.has(name) ? [{ name, label: wanted.get(name)!, tokens }] : [];
  });
  if (schemes.length === 0) fail({ file, path: 'schemes' }, `It has neither "light${suffix}" nor "dark${suffix}".`);

  const extended = (Array.isArray(json.extendedColors) ? json.extendedColors : []).flatMap((entry, index) => {
    const { name, color = null, harmonized } = objectOf(entry);
    const path = `extendedColors.${index}`;
    if (typeof name !== 'string') fail({ file, path }, 'An extended colour needs a "name".');
    return collect({ color }, path, () => ['md', 'custom', name]).map((token) =>
      Object.assign(token, { extensions: { harmonized } }),
    );
  });
  const seed = json.seed ?? objectOf(json.coreColors).primary;
  const seeds = seed === undefined ? [] : collectTokens({ seed: asTokens(seed) }, file, collection);
  // The schemes already hold what these gave. They are collected so that they are listed as unused.
  for (const key of ['coreColors', 'palettes']) collect(objectOf(json[key]), key, (keys) => keys);
  return [{ name: file, label: '', tokens: [...seeds, ...extended] }, ...schemes];
}
