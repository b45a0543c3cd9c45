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

/** The name of the variable for a token's path. Characters that would end a CSS name are escaped. */
export function variableName(prefix: string | undefined, path: string): string {
  return `--${(prefix ? `${prefix}-${path}` : path).replace(/[^\w\u0080-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}`;
}

/** Gives every string and number in a tree of tokens a CSS variable. */
export function cssVarsParser<Tokens extends object>(
  tokens: Tokens,
  options: CssVarsParserOptions = {},
): ParsedCssVars<Tokens> {
  const css: ParsedCssVars<Tokens>['css'] = {};

  function visit(value: unknown, keys: string[]): [plain: unknown, withDefault: unknown] | undefined {
    if (typeof value === 'string' || typeof value === 'number') {
      if (options.shouldSkipGeneratingVar?.(keys, value)) return undefined;
      const name = variableName(options.prefix, keys.join('-'));
      css[name] = typeof value === 'number' && !isUnitless(keys) ? `${value}px` : value;
      return [`var(${name})`, `var(${name}, ${css[name]})`];
    }
    if (!isPlainObject(value) && !Array.isArray(value)) return undefined;
    let copies: Dictionary[] | undefined;
    for (const [key, item] of Object.entries(value)) {
      const results = key === '__proto__' ? undefined : visit(item, [...keys, key]);
      if (!results) continue;
      copies ??= results.map(() => (Array.isArray(value) ? [] : {}) as Dictionary);
      [copies[0][key], copies[1][key]] = results;
    }
    return copies as ReturnType<typeof visit>;
  }

  const [vars, varsWithDefaults] = (visit(tokens, []) ?? [{}, {}]) as Tokens[];
  return { css, vars, varsWithDefaults };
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
