import type { Codec } from '../codecs';

/** A place in the theme that a token's name asks for. */
export interface Slot {
  path: string[];
  codec: Pick<Codec, 'type' | 'read'>;
  /** Of several tokens for one place, the highest rank wins. */
  rank: number;
  /** The name leaves no doubt, so a token of another type is an error rather than something else. */
  isCertain: boolean;
}

/** The ranks: the theme's own name for a place, a common name, and a guess. */
export const [OWN_NAME, COMMON_NAME, GUESS] = [30, 20, 10];

export const camelCase = (words: string): string => words.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
