import type { JsonObject } from '../json';
import { wordsOf, type Scheme, type Token } from '../token';

export interface ParsedFile {
  name: string;
  json: JsonObject;
  /** What Lamella wrote at the top, in a file that it exported. */
  mark: JsonObject | undefined;
}

/** Tokens that are switched on together: a file, or a set in one. */
export interface TokenSet {
  name: string;
  /** The part of the name that may say "light" or "dark". */
  label: string;
  tokens: Token[];
}

/** The sets that apply in each scheme, weakest first. A file with no schemes has `all` alone. */
export type Selection = { all: TokenSet[] } | Partial<Record<Scheme, TokenSet[]>>;

export const SCHEMES: Scheme[] = ['light', 'dark'];

/** The scheme that the name of a file, set or theme speaks of, as "Brand A / Dark mode" does. */
export function schemeIn(name: string): Scheme | undefined {
  const found = SCHEMES.filter((scheme) => wordsOf(name).includes(scheme));
  return found.length === 1 ? found[0] : undefined;
}

const isContrastVariant = ({ label }: TokenSet): boolean => wordsOf(label).includes('contrast');

/** Sorts sets into schemes by their names. Those of a scheme win over the shared ones. */
export function selectByName(sets: TokenSet[]): Selection {
  const shared = sets.filter(({ label }) => !schemeIn(label));
  if (shared.length === sets.length) return { all: sets };
  const [light, dark] = SCHEMES.map((scheme) => {
    const own = sets.filter(({ label }) => schemeIn(label) === scheme);
    return own.every(isContrastVariant) ? own : own.filter((set) => !isContrastVariant(set));
  });
  return {
    ...(light.length + shared.length > 0 && { light: [...shared, ...light] }),
    ...(dark.length > 0 && { dark: [...shared, ...dark] }),
  };
}
