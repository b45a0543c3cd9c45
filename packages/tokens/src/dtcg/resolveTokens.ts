import { pointerKeys } from './collectTokens';
import { fail, readAt, TokenFileError, ValueError, type TokenNote } from './errors';
import { evaluate } from './evaluate';
import { isJsonObject, objectOf, quote, type Json, type JsonObject } from './json';
import { limitText, TOKEN_LIMITS } from './limits';
import { fitsKind, kindOf, type ResolvedToken, type Scheme, type Token } from './token';
import { checkValue } from './values/checkValue';
import { readColor } from './values/color';
import { toQuantity } from './values/measures';
import { modifyColor } from './values/modifyColor';

export interface SchemeToken {
  token: Token;
  scheme: Scheme | undefined;
}

interface Measured extends ResolvedToken {
  /** The characters in its value, with aliases followed. */
  size: number;
  /** The length of its longest chain of aliases. */
  chain: number;
}

const ALIAS = /\{([^{}]+)\}/g;
const WHOLE_ALIAS = /^\{([^{}]+)\}$/;
const MOST_PROBLEMS = 20;
const NO_MATHS = /^(color|fontFamil|text|string|content|asset)/i;

/** A part of a longer text. Only colours and measures have an object form that can be one. */
function toText(value: Json, alias: string): string {
  if (typeof value !== 'object') return String(value);
  const quantity = toQuantity(value);
  if (quantity) return quantity.join('');
  if (isJsonObject(value) && 'colorSpace' in value) return readColor(value);
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join(', ');
  throw new ValueError(`The alias ${alias} is a composite value, so it cannot be part of a text.`);
}

/** Follows every alias among these tokens, and checks each value against its type. */
export function resolveTokens(tokens: Map<string, SchemeToken>): ResolvedToken[] {
  const results = new Map<Token, Measured | TokenFileError>();
  const pending: Token[] = [];
  let totalExpansion = 0;

  // Style Dictionary 3 ends an alias with ".value".
  const find = (name: string): SchemeToken | undefined =>
    tokens.get(name) ?? tokens.get(name.replace(/\.\$?value$/, '')) ?? tokens.get(`${name}.$root`);

  function unknown(name: string): never {
    const lowerCase = name.toLowerCase();
    const names = [...tokens.keys()];
    const inside = names.find((other) => other.startsWith(`${name}.`));
    const similar = inside ?? names.find((other) => other.toLowerCase() === lowerCase);
    const mend = similar ? `Did you mean {${similar}}?` : 'Check its spelling, or import the file that defines it too.';
    throw new ValueError(`The alias {${name.slice(0, 200)}} names ${inside ? 'a group' : 'no token'}. ${mend}`);
  }

  function compute({ token, scheme }: SchemeToken): Measured {
    const references: Measured[] = [];
    const ownType = token.type ?? token.groupType;
    let aliasType: string | undefined;
    let expansion = 0;

    function follow(name: string, isWholeValue = false): Json {
      const target = resolve(find(name.trim()) ?? unknown(name));
      references.push(target);
      expansion += target.size;
      totalExpansion += target.size;
      if (target.chain >= TOKEN_LIMITS.aliasChain) chainTooLong(token);
      // A lone alias shares the value, however long; only text and composites grow.
      if (isWholeValue) aliasType = target.type;
      else if (expansion > TOKEN_LIMITS.expansion) {
        fail(token, `Its aliases expand past the limit of ${limitText('expansion')} characters.`);
      }
      if (totalExpansion > TOKEN_LIMITS.totalExpansion) {
        fail(token, `The aliases of all tokens expand past the limit of ${limitText('totalExpansion')} characters.`);
      }
      return target.value;
    }

    function followPointer(pointer: Json | undefined, isWholeValue: boolean): Json {
      if (typeof pointer !== 'string' || !pointer.startsWith('#/')) {
        throw new ValueError(`$ref is ${quote(pointer)}. Point at a token, as in "#/color/blue/$value".`);
      }
      const keys = pointerKeys(pointer);
      const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
      const inner = keys.slice(end + 1);
      let value = follow(keys.slice(0, end).join('.'), isWholeValue && inner.length === 0);
      for (const key of inner) {
        if (typeof value !== 'object' || !value || !Object.hasOwn(value, key)) {
          throw new ValueError(`$ref ${quote(pointer)} points at nothing: the value has no ${quote(key)}.`);
        }
        value = (value as JsonObject)[key]!;
      }
      return value;
    }

    function expandText(text: string, key: string | undefined): Json {
      // The first versions of Tokens Studio wrote $color.blue.
      const braced = text.replace(/\$([\w.-]+)/g, (whole, name: string) => (find(name) ? `{${name}}` : whole));
      const whole = WHOLE_ALIAS.exec(braced.trim());
      if (whole) return follow(whole[1], key === undefined);
      const filled = braced.replace(ALIAS, (alias, name: string) => toText(follow(name), alias));
      return NO_MATHS.test(key ?? ownType ?? '') ? filled : evaluate(filled);
    }

    function expand(value: Json, key?: string): Json {
      if (typeof value === 'string') return expandText(value, key);
      if (Array.isArray(value)) return value.map((item) => expand(item, key ?? ownType ?? ''));
      if (!isJsonObject(value)) return value;
      if ('$ref' in value) return followPointer(value.$ref, key === undefined);
      const copy: JsonObject = Object.create(null);
      for (const name in value) copy[name] = expand(value[name]!, name);
      return copy;
    }

    // Terrazzo keeps a token's value for each mode beside it.
    const own = (scheme && objectOf(token.extensions.mode)[scheme]) ?? token.value;
    let value = expand(own);
    if (!fitsKind(aliasType, kindOf(token.type)) && !fitsKind(token.type, kindOf(aliasType))) {
      fail(token, `Its type is ${token.type}, but its alias ${quote(own)} has the type ${aliasType}.`);
    }
    const type = token.type ?? aliasType ?? token.groupType;
    const { modify } = objectOf(token.extensions['studio.tokens']);
    if (isJsonObject(modify)) value = modifyColor(value, expand(modify, 'modify') as JsonObject);
    checkValue(value, type);
    return {
      token,
      type,
      value,
      references,
      scheme: scheme ?? references.find((target) => target.scheme)?.scheme,
      size: aliasType ? references[0].size : JSON.stringify(value).length,
      chain: references.reduce((longest, target) => Math.max(longest, target.chain + 1), 0),
    };
  }

  function chainTooLong(token: Token): never {
    return fail(token, `It starts a chain of aliases past the limit of ${TOKEN_LIMITS.aliasChain}.`);
  }

  function resolve(entry: SchemeToken): Measured {
    const { token } = entry;
    const known = results.get(token);
    if (known instanceof TokenFileError) throw known;
    if (known) return known;
    if (pending.includes(token)) {
      const cycle = [...pending.slice(pending.indexOf(token)), token].map(({ name }) => name).join(' → ');
      fail(token, `Its aliases go round in a cycle: ${cycle}. Give one of them a value.`);
    }
    if (pending.length > TOKEN_LIMITS.aliasChain) chainTooLong(pending[0]);
    pending.push(token);
    try {
      const result = readAt(token, () => compute(entry));
      results.set(token, result);
      return result;
    } catch (error) {
      // Whatever refers to a broken token fails with the same error, which is then reported once.
      if (error instanceof TokenFileError) results.set(token, error);
      throw error;
    } finally {
      pending.pop();
    }
  }

  const resolved: ResolvedToken[] = [];
  const problems = new Set<TokenNote>();
  for (const entry of tokens.values()) {
    try {
      resolved.push(resolve(entry));
    } catch (error) {
      if (!(error instanceof TokenFileError)) throw error;
      problems.add(error.problems[0]);
      if (problems.size >= MOST_PROBLEMS || totalExpansion > TOKEN_LIMITS.totalExpansion) break;
    }
  }
  if (problems.size > 0) throw new TokenFileError(...problems);
  return resolved;
}
