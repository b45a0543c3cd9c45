import { fail, type TokenNote } from './errors';
import { isJsonObject, objectOf, quote, type Json, type JsonObject } from './json';
import { limitText, TOKEN_LIMITS } from './limits';
import type { Token } from './token';

/** What the files of one import share while they are read. */
export interface Collection {
  /** Every token so far. */
  tokens: Token[];
  /** Entries that are neither tokens nor groups. */
  strays: TokenNote[];
}

interface Extension {
  keys: string[];
  target: string;
  state?: 'started' | 'done';
}

const GROUP_KEYS = /^\$(type|description|extensions|extends|deprecated|schema)$/;

/** The names in a JSON pointer such as `#/color/blue/$value`. */
export const pointerKeys = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));

// A group may have a child named "value" or "type", so the older form is told by what those hold.
const isOlderToken = ({ value, type }: JsonObject): boolean =>
  value !== undefined && (typeof type === 'string' || !isJsonObject(value));

export const isToken = (node: JsonObject): boolean => '$value' in node || '$ref' in node || isOlderToken(node);

const isWithin = (name: string, group: string): boolean => name === group || name.startsWith(`${group}.`);

/** The tokens of a file, or of the set in it that `label` names. */
export function collectTokens(root: JsonObject, file: string, collection: Collection, label?: string): Token[] {
  const tokens = new Map<string, Token>();
  const extensions: Extension[] = [];
  const placeOf = (keys: string[]) => ({ file, path: (label === undefined ? keys : [label, ...keys]).join('.') });

  function checkRoom(keys: string[]): void {
    const { path } = placeOf(keys);
    if (path.length > TOKEN_LIMITS.pathLength) {
      fail(
        { file, path: `${path.slice(0, 60)}…` },
        `The path is past the limit of ${limitText('pathLength')} characters.`,
      );
    }
    if (collection.tokens.length + collection.strays.length >= TOKEN_LIMITS.tokens) {
      fail({ file, path }, `This token is past the limit of ${limitText('tokens')} tokens. Import fewer sets.`);
    }
  }

  function add(keys: string[], content: Omit<Token, 'file' | 'path' | 'keys' | 'name'>): void {
    checkRoom(keys);
    const token = { ...content, ...placeOf(keys), keys, name: keys.join('.') };
    if (tokens.has(token.name)) fail(token, 'Two tokens have this path, because a name holds a dot. Rename one.');
    tokens.set(token.name, token);
    collection.tokens.push(token);
  }

  function typeAt(keys: string[], type: Json | undefined): string | undefined {
    if (type === undefined || typeof type === 'string') return type;
    return fail(placeOf(keys), `Its type is ${quote(type)}. Use a name, such as "color".`);
  }

  function visitToken(node: JsonObject, keys: string[], groupType: string | undefined): void {
    const value = '$value' in node ? node.$value : '$ref' in node ? { $ref: node.$ref } : node.value;
    const type = typeAt(keys, node.$type ?? (isJsonObject(node.type) ? undefined : node.type));
    add(keys, { type, groupType, value: value as Json, extensions: objectOf(node.$extensions) });
    // The format forbids tokens inside a token, but tools write them.
    for (const [key, child] of Object.entries(node)) {
      if (isJsonObject(child) && '$value' in child) visit(child, [...keys, key], groupType);
    }
  }

  function visitGroup(node: JsonObject, keys: string[], inherited: string | undefined): void {
    const groupType = typeAt(keys, node.$type) ?? (typeof node.type === 'string' ? node.type : inherited);
    if (node.$extends !== undefined) addExtension(keys, node.$extends);
    const children = Object.entries(node).filter(([key, child]) =>
      key.startsWith('$')
        ? key === '$root' || (isJsonObject(child) && isToken(child))
        : key !== 'type' || isJsonObject(child),
    );
    const misspelt = Object.keys(node).find((key) => !GROUP_KEYS.test(key));
    if (node.$type !== undefined && misspelt && children.every(([, child]) => !isJsonObject(child))) {
      fail(placeOf(keys), `It has a $type but no $value. Is ${quote(misspelt)} misspelt?`);
    }
    for (const [key, child] of children) visit(child!, [...keys, key], groupType);
  }

  function visit(node: Json, keys: string[], groupType: string | undefined): void {
    checkRoom(keys);
    if (isJsonObject(node)) (isToken(node) ? visitToken : visitGroup)(node, keys, groupType);
    else collection.strays.push({ ...placeOf(keys), reason: 'It is not a token: it has no $value.' });
  }

  function addExtension(keys: string[], reference: Json): void {
    const pointer = isJsonObject(reference) ? reference.$ref : reference;
    if (typeof pointer !== 'string' || !/^(\{.+\}|#\/.+)$/.test(pointer)) {
      fail(placeOf(keys), `$extends is ${quote(reference)}. Name a group, as in "{color.base}".`);
    }
    const target = pointer.startsWith('{') ? pointer.slice(1, -1) : pointerKeys(pointer).join('.');
    if (extensions.push({ keys, target }) > TOKEN_LIMITS.extendedGroups) {
      fail(placeOf(keys), `This group is past the limit of ${limitText('extendedGroups')} groups with $extends.`);
    }
  }

  function extend(extension: Extension): void {
    const { keys, target, state } = extension;
    if (state === 'done') return;
    if (state) fail(placeOf(keys), `$extends goes round in a cycle, through {${target}}. Remove one link.`);
    extension.state = 'started';
    for (const other of extensions) {
      const name = other.keys.join('.');
      if (isWithin(name, target) || isWithin(target, name)) extend(other);
    }
    const prefix = `${target}.`;
    const inherited = [...tokens.values()].filter(({ name }) => name.startsWith(prefix));
    if (inherited.length === 0) fail(placeOf(keys), `$extends names {${target}}, which is no group in this file.`);
    for (const token of inherited) {
      const copyKeys = [...keys, ...token.name.slice(prefix.length).split('.')];
      const own = tokens.get(copyKeys.join('.'));
      if (own) own.groupType ??= token.type ?? token.groupType;
      else add(copyKeys, token);
    }
    extension.state = 'done';
  }

  visitGroup(root, [], undefined);
  extensions.forEach(extend);
  return [...tokens.values()];
}
