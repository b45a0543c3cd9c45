/** What one import may hold. Each limit is checked as the work is done, so that a file past it is refused at once. */
export const TOKEN_LIMITS = {
  /** Bytes, or characters of text, in all files together. */
  size: 10_000_000,
  /** Files in one import, and sets in one file. */
  files: 1000,
  /** Levels of objects and lists in a file. */
  depth: 32,
  /** Tokens in all files together, with those that `$extends` copies. */
  tokens: 50_000,
  /** Characters in a token's path. */
  pathLength: 500,
  /** Groups with `$extends` in one file or set. */
  extendedGroups: 200,
  /** Aliases that lead one to the next. */
  aliasChain: 64,
  /** Characters that aliases bring into one token. */
  expansion: 10_000,
  /** Characters that aliases bring into all tokens of one colour scheme. */
  totalExpansion: 10_000_000,
} as const;

export const limitText = (limit: keyof typeof TOKEN_LIMITS): string => TOKEN_LIMITS[limit].toLocaleString('en-US');
