import { collectTokens, type Collection } from './collectTokens';
import { decode } from './decode';
import { fail, readAt, type TokenNote } from './errors';
import { isJsonObject, objectOf, quote, type Json } from './json';
import { formatMarkOf } from './lamellaFormat';
import { limitText, TOKEN_LIMITS } from './limits';
import { parseJson } from './parseJson';
import { resolveTokens, type SchemeToken } from './resolveTokens';
import { isThemeBuilderFile, themeBuilderSets, type Contrast } from './sets/themeBuilder';
import { SCHEMES, selectByName, type ParsedFile, type Selection, type TokenSet } from './sets/tokenSet';
import { hasSets, orderSets, selectByTheme, type StudioPart } from './sets/tokensStudio';
import type { ResolvedToken, Scheme, Token } from './token';

export interface TokenFile {
  /** The file's name or path. Errors quote it, and "light" or "dark" in it puts the file's tokens in that scheme. */
  name: string;
  /** JSON, as text or as bytes in UTF-8 or UTF-16. */
  content: string | Uint8Array | ArrayBuffer;
}

export interface ReadTokensOptions {
  /** Names from the `$themes` of Tokens Studio. The default is the first light and the first dark one of each group. */
  themes?: string[] | undefined;
  /** The schemes to take from a Material Theme Builder file. The default is `standard`. */
  contrast?: Contrast | undefined;
}

export interface TokenDocument extends Collection {
  /** The files that hold tokens. */
  files: ParsedFile[];
  /** The tokens that apply in each scheme, weakest first. With no sets for schemes, both are the same list. */
  schemes: Record<Scheme, ResolvedToken[]>;
  /** For a token that another of the same name replaces, that other one. */
  replaced: Map<Token, Token>;
  warnings: TokenNote[];
}

function checkSize(files: readonly TokenFile[]): void {
  let size = 0;
  if (files.length === 0) throw new TypeError('Lamella: there is no token file to read. Give at least one.');
  for (const [index, file] of files.entries()) {
    const length = typeof file?.content === 'string' ? file.content.length : file?.content?.byteLength;
    if (typeof file?.name !== 'string' || length === undefined) {
      throw new TypeError('Lamella: a token file is { name, content }, with its content as text or bytes.');
    }
    const place = { file: file.name, path: '' };
    if (index >= TOKEN_LIMITS.files) fail(place, `This file is past the limit of ${limitText('files')} files.`);
    if ((size += length) > TOKEN_LIMITS.size) fail(place, `The input is past the limit of ${limitText('size')} bytes.`);
  }
}

const segmentsOf = (file: string): string[] => file.replace(/(\.tokens)?\.json$|\.tokens$/i, '').split(/[/\\]/);

/** How many folders all the files share. Their names say nothing about one file's scheme. */
function sharedFolders(files: ParsedFile[]): number {
  const paths = files.map(({ name }) => segmentsOf(name));
  return paths[0].findIndex((segment, index) =>
    paths.some((path) => path[index] !== segment || index === path.length - 1),
  );
}

function parseFiles(
  given: readonly TokenFile[],
): [files: ParsedFile[], studio: Record<string, StudioPart | undefined>] {
  const files: ParsedFile[] = [];
  const studio: Record<string, StudioPart> = {};
  for (const { name, content } of given) {
    const place = { file: name, path: '' };
    const json = parseJson(
      readAt(place, () => decode(content)),
      name,
    );
    const stem = segmentsOf(name).at(-1)!;
    const parts: Record<string, Json | undefined> = /^\$(themes|metadata)$/.test(stem)
      ? { [stem]: json }
      : objectOf(json);
    for (const key of ['$themes', '$metadata'])
      if (parts[key] !== undefined) studio[key] = { file: name, value: parts[key] };
    if (parts[stem] === json) continue;
    if (!isJsonObject(json)) fail(place, `It holds ${quote(json)}, but a token file is a JSON object.`);
    if (Array.isArray(json.resolutionOrder))
      fail(place, 'It is a resolver document. Import the token files that it lists.');
    files.push({ name, json, mark: formatMarkOf(json, name) });
  }
  if (files.length === 0)
    fail({ file: given[0].name, path: '' }, 'It holds no tokens. Import the files of its sets too.');
  return [files, studio];
}

function setsIn(files: ParsedFile[], { contrast = 'standard' }: ReadTokensOptions, collection: Collection): TokenSet[] {
  const shared = sharedFolders(files);
  return files.flatMap((file) => {
    if (isThemeBuilderFile(file.json)) return themeBuilderSets(file, contrast, collection);
    const segments = segmentsOf(file.name);
    if (file.mark || !hasSets(file, files)) {
      const tokens = collectTokens(file.json, file.name, collection);
      return { name: segments.join('/'), label: file.mark ? '' : segments.slice(shared).join('/'), tokens };
    }
    const names = Object.keys(file.json).filter((name) => !name.startsWith('$'));
    if (names.length > TOKEN_LIMITS.files)
      fail({ file: file.name, path: '' }, `It is past the limit of ${limitText('files')} sets.`);
    return names.map((name) => ({
      name,
      label: name,
      tokens: collectTokens(objectOf(file.json[name]), file.name, collection, name),
    }));
  });
}

const modesOf = (token: Token) => objectOf(token.extensions.mode);

function resolveSelection(selection: Selection, replaced: Map<Token, Token>): TokenDocument['schemes'] {
  const all = 'all' in selection ? selection.all : undefined;
  const setsOf = (scheme: Scheme): TokenSet[] => ('all' in selection ? selection.all : (selection[scheme] ?? []));
  const hasModes = all?.some(({ tokens }) => tokens.some((token) => 'dark' in modesOf(token)));

  function resolveScheme(scheme: Scheme): ResolvedToken[] {
    const others = new Set(setsOf(SCHEMES.find((other) => other !== scheme)!));
    const tokens = new Map<string, SchemeToken>();
    for (const set of setsOf(scheme)) {
      for (const token of set.tokens) {
        const earlier = tokens.get(token.name);
        if (earlier) replaced.set(earlier.token, token);
        // Deleting first moves the name to the end, where the strongest stand.
        tokens.delete(token.name);
        tokens.set(token.name, { token, scheme: !others.has(set) || scheme in modesOf(token) ? scheme : undefined });
      }
    }
    return resolveTokens(tokens);
  }

  const light = resolveScheme('light');
  return { light, dark: all && !hasModes ? light : resolveScheme('dark') };
}

/** Reads DTCG, Tokens Studio and Material Theme Builder files into checked tokens. Later files win. */
export function readTokenFiles(given: readonly TokenFile[], options: ReadTokensOptions = {}): TokenDocument {
  checkSize(given);
  const [files, studio] = parseFiles(given);
  const collection: Collection = { tokens: [], strays: [] };
  const warnings: TokenNote[] = [];
  const replaced = new Map<Token, Token>();
  const sets = orderSets(setsIn(files, options, collection), studio.$metadata);
  const themes = studio.$themes ?? { file: files[0].name, value: [] };
  const selection = selectByTheme(sets, themes, options.themes ?? [], warnings) ?? selectByName(sets);
  return { ...collection, files, schemes: resolveSelection(selection, replaced), replaced, warnings };
}
