import { collectTokens, isToken } from '../collectTokens';
import { fail, type TokenNote } from '../errors';
import { isJsonObject, objectOf, quote, type Json, type JsonObject } from '../json';
import { TOKEN_LIMITS } from '../limits';
import { schemeIn, SCHEMES, type ParsedFile, type Selection, type TokenSet } from './tokenSet';

/** `$themes` or `$metadata`, with the file that it came from. */
export interface StudioPart {
  file: string;
  value: Json;
}

interface StudioTheme {
  name: string;
  group: string;
  sets: JsonObject;
}

const SET_NAME = /global|core|base|primitive|semantic|foundation|theme|mode|light|dark|default|tokens|\//i;
const ANY_ALIAS = /\{([^{}"]+)\}|\$([\w.-]+)/g;
const STATUSES: unknown[] = ['enabled', 'source', 'disabled'];

/** Whether the top level of a file names sets. With no `$metadata`, aliases show it: they leave the set's name out. */
export function hasSets({ name, json }: ParsedFile, files: ParsedFile[]): boolean {
  const entries = Object.entries(json).filter(([key]) => !key.startsWith('$'));
  if (!entries.every(([, set]) => isJsonObject(set) && !isToken(set))) return false;
  if ('$themes' in json || '$metadata' in json) return true;
  // Among groups such as "color" and "spacing", an alias without its group is a mistake to report.
  if (!entries.some(([key]) => SET_NAME.test(key))) return false;
  const tokens = collectTokens(json, name, { tokens: [], strays: [] });
  const inFile = new Set(tokens.map((token) => token.name));
  const inSets = new Set(tokens.map(({ keys }) => keys.slice(1).join('.')));
  const elsewhere = new Set(files.flatMap((file) => (file.name === name ? [] : Object.keys(file.json))));
  const aliases = tokens
    .flatMap(({ value }) => [...JSON.stringify(value).matchAll(ANY_ALIAS)].map(([, braced, bare]) => braced ?? bare))
    .filter((alias) => inFile.has(alias) !== inSets.has(alias) && !elsewhere.has(alias.split('.')[0]));
  return aliases.length > 0 && aliases.every((alias) => inSets.has(alias));
}

/** The set of this name. A file in a folder has more before it: `tokens/theme/dark` is the set `theme/dark`. */
function findSet(sets: TokenSet[], name: string): TokenSet | undefined {
  const matching = sets.filter((set) => `/${set.name}`.endsWith(`/${name}`));
  // A browser gives a picked file its name alone.
  return matching.sort((a, b) => a.name.length - b.name.length)[0] ?? sets.find((set) => name.endsWith(`/${set.name}`));
}

export function orderSets(sets: TokenSet[], metadata: StudioPart | undefined): TokenSet[] {
  const order = objectOf(metadata?.value).tokenSetOrder;
  const names = (Array.isArray(order) ? order : []).filter((name) => typeof name === 'string');
  const listed = [...new Set(names)].slice(0, TOKEN_LIMITS.files).flatMap((name) => findSet(sets, name) ?? []);
  return [...new Set([...listed, ...sets])];
}

function readThemes({ file, value }: StudioPart): StudioTheme[] {
  if (!Array.isArray(value)) fail({ file, path: '$themes' }, `It is ${quote(value)}, and must be a list of themes.`);
  return value.map((theme, index) => {
    const { name, group, selectedTokenSets: sets } = objectOf(theme);
    const place = { file, path: `$themes.${index}` };
    if (typeof name !== 'string' || !isJsonObject(sets)) fail(place, 'A theme needs a "name" and "selectedTokenSets".');
    for (const [set, status] of Object.entries(sets)) {
      if (!STATUSES.includes(status))
        fail(place, `The set ${quote(set)} is ${quote(status)}. Use one of ${STATUSES.join(', ')}.`);
    }
    return { name, group: typeof group === 'string' ? group : '', sets };
  });
}

/** The sets of one theme from each group of `$themes`, for each scheme. Undefined if there are no themes. */
export function selectByTheme(
  sets: TokenSet[],
  part: StudioPart,
  wanted: string[],
  warnings: TokenNote[],
): Selection | undefined {
  const place = { file: part.file, path: '$themes' };
  const themes = readThemes(part);
  const fullName = ({ group, name }: StudioTheme): string => (group ? `${group}/${name}` : name);
  const listOf = (some: StudioTheme[]): string =>
    some
      .slice(0, 20)
      .map((theme) => quote(fullName(theme)))
      .join(', ');
  const isNamed = (theme: StudioTheme, name: string): boolean =>
    [theme.name, fullName(theme)].some((own) => own.toLowerCase() === name.toLowerCase());
  const missing = wanted.find((name) => !themes.some((theme) => isNamed(theme, name)));
  if (missing !== undefined)
    fail(place, `There is no theme ${quote(missing)}. The themes are: ${listOf(themes) || 'none'}.`);
  if (themes.length === 0) return undefined;

  const groups = new Map<string, StudioTheme[]>();
  for (const theme of themes) {
    if (!groups.has(theme.group)) groups.set(theme.group, []);
    groups.get(theme.group)!.push(theme);
  }
  const choices = [...groups.values()].map((group) => {
    const named = group.filter((theme) => wanted.some((name) => isNamed(theme, name)));
    const pool = named.length > 0 ? named : group;
    const withScheme = (scheme?: string) => pool.find(({ name }) => schemeIn(name) === scheme);
    // Beside "Dark", a theme such as "Default" is the light one.
    return {
      light: withScheme('light') ?? withScheme(undefined),
      dark: withScheme('dark'),
      hasSchemes: pool.some(({ name }) => schemeIn(name)),
    };
  });
  const chosen = new Set(choices.flatMap(({ light, dark }) => [light, dark]));
  const others = themes.filter((theme) => !chosen.has(theme));
  if (others.length > 0 && wanted.length === 0) {
    const used = listOf(themes.filter((theme) => chosen.has(theme)));
    warnings.push({ ...place, reason: `Used ${used}. To use ${listOf(others)}, choose themes by name.` });
  }

  function setsOf(active: StudioTheme[]): TokenSet[] {
    const withStatus = (status: string): TokenSet[] => {
      const names = new Set(
        active.flatMap((theme) => Object.keys(theme.sets).filter((name) => theme.sets[name] === status)),
      );
      const found = new Set(
        [...names].map(
          (name) => findSet(sets, name) ?? fail(place, `A theme needs the set ${quote(name)}. Import its file too.`),
        ),
      );
      return sets.filter((set) => found.has(set));
    };
    const enabled = withStatus('enabled');
    return [...withStatus('source').filter((set) => !enabled.includes(set)), ...enabled];
  }

  const activeIn = (scheme: 'light' | 'dark') =>
    choices.map((choice) => (choice[scheme] ?? choice.light ?? choice.dark)!);
  const schemes = SCHEMES.filter((scheme) => choices.some((choice) => choice.hasSchemes && choice[scheme]));
  if (schemes.length === 0) return { all: setsOf(activeIn('light')) };
  return Object.fromEntries(schemes.map((scheme) => [scheme, setsOf(activeIn(scheme))]));
}
