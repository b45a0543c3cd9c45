import { quote } from './json';

export interface TokenNote {
  /** The name of the file. */
  file: string;
  /** The token's path with dots, or an empty string for the file as a whole. */
  path: string;
  /** What is the matter, and how to mend it. */
  reason: string;
}

const escapeControl = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A note on one line. Control characters are spelt out, so that a name cannot steer a terminal. */
export const formatNote = ({ file, path, reason }: Partial<TokenNote>): string =>
  [file, path, reason]
    .filter(Boolean)
    .join(': ')
    .replace(/\p{Cc}/gu, escapeControl);

/** Token files cannot be used. The message has a line for each problem. */
export class TokenFileError extends Error {
  override readonly name = 'TokenFileError';
  /** Each problem, with its file, token path and cause. */
  readonly problems: TokenNote[];

  constructor(...problems: TokenNote[]) {
    super(problems.map(formatNote).join('\n'));
    this.problems = problems;
  }
}

/** A value is wrong. Whoever knows its token turns this into a `TokenFileError`. */
export class ValueError extends Error {}

export function refuse(value: unknown, kind: string, example: string): never {
  throw new ValueError(`${quote(value)} is not ${kind}. Use ${example}.`);
}

type Place = Pick<TokenNote, 'file' | 'path'>;

export function fail({ file, path }: Place, reason: string): never {
  throw new TokenFileError({ file, path, reason });
}

/** Runs `read`, and blames a wrong value on the token at this place. */
export function readAt<Result>(place: Place, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof ValueError) fail(place, error.message);
    throw error;
  }
}

/** The result, or undefined if the value is wrong. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}
