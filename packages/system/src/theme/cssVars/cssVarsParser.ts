import { isPlainObject, type Dictionary } from '../../utils/objects';

export interface CssVarsParserOptions {
  /** The first part of every variable's name. */
  prefix?: string | undefined;
  /** Returns true for a value that gets no variable. */
  shouldSkipGeneratingVar?: ((keys: string[], value: string | number) => boolean) | undefined;
}

export interface ParsedCssVars<Tokens> {
  /** The declarations, by variable name. */
  css: Record<string, string | number>;
  /** The tokens, each replaced by `var(--name)`. */
  vars: Tokens;
  /** The tokens, each replaced by `var(--name, value)`. */
  varsWithDefaults: Tokens;
}

const UNITLESS = new Set(['lineHeight', 'fontWeight', 'opacity', 'zIndex']);

const isUnitless = (keys: string[]): boolean => keys.some((key) => UNITLESS.has(key)) || /opacity/i.test(keys.at(-1)!);

const ENDS_NAME = /[^\w\u0080-\uffff-]/g;

const escapeName = (text: string): string =>
  text.search(ENDS_NAME) < 0
    ? text
    : text.replace(ENDS_NAME, (character) => `\\${character.charCodeAt(0).toString(16)} `);

/** The name of the variable for a token's path. Characters that would end a CSS name are escaped. */
export function variableName(prefix: string | undefined, path: string): string {
  return `--${escapeName(prefix ? `${prefix}-${path}` : path)}`;
}

export type ReadToken = (name: string, value: string | number) => unknown;

export const asReference: ReadToken = (name) => `var(${name})`;
export const asReferenceWithDefault: ReadToken = (name, value) => `var(${name}, ${value})`;

/** A copy of a tree of tokens in which `read` replaces each string and number, given its variable and CSS value. */
export function mapTokens(tokens: object, options: CssVarsParserOptions, read: ReadToken): Dictionary {
  function visit(group: object, path: string[], lead: string): Dictionary | undefined {
    let copy: Dictionary | undefined;
    for (const key of Object.keys(group)) {
      if (key === '__proto__') continue;
      const value = (group as Dictionary)[key];
      const keys = [...path, key];
      let result: unknown;
      if (isPlainObject(value) || Array.isArray(value)) {
        result = visit(value, keys, `${lead}${escapeName(key)}-`);
      } else if (typeof value === 'string' || typeof value === 'number') {
        if (options.shouldSkipGeneratingVar?.(keys, value)) continue;
        result = read(lead + escapeName(key), typeof value === 'number' && !isUnitless(keys) ? `${value}px` : value);
      }
      if (result !== undefined) (copy ??= (Array.isArray(group) ? [] : {}) as Dictionary)[key] = result;
    }
    return copy;
  }
  return visit(tokens, [], variableName(options.prefix, '')) ?? {};
}

/** The declarations for a tree of tokens, by variable name. */
export function declareTokens(tokens: object, options: CssVarsParserOptions): ParsedCssVars<object>['css'] {
  const css: ParsedCssVars<object>['css'] = {};
  mapTokens(tokens, options, (name, value) => void (css[name] = value));
  return css;
}

/** Gives every string and number in a tree of tokens a CSS variable. */
export function cssVarsParser<Tokens extends object>(
  tokens: Tokens,
  options: CssVarsParserOptions = {},
): ParsedCssVars<Tokens> {
  return {
    css: declareTokens(tokens, options),
    vars: mapTokens(tokens, options, asReference) as Tokens,
    varsWithDefaults: mapTokens(tokens, options, asReferenceWithDefault) as Tokens,
  };
}

/** Makes a function from token names, such as `palette-primary-main`, to `var()`. Further names are fallbacks. */
export function createGetCssVar<Name extends string = string>(
  prefix = '',
): (name: Name | (string & {}), ...fallbacks: Array<Name | (string & {})>) => string {
  const LITERAL = /^(#|-?\.?\d)|[\s(]/;
  const reference = ([name, ...fallbacks]: string[]): string =>
    LITERAL.test(name)
      ? name
      : `var(${variableName(prefix, name)}${fallbacks.length > 0 ? `, ${reference(fallbacks)}` : ''})`;
  return (...names) => reference(names);
}
