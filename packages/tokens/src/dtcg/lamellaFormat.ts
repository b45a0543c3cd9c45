import { fail } from './errors';
import { objectOf, quote, type JsonObject } from './json';

/** The key in `$extensions` under which an exported file keeps what DTCG has no place for. */
export const EXTENSION_KEY = 'lamella';

/** Raise it only for a change that an older release would misread, and go on reading every earlier version. */
export const FORMAT_VERSION = 1;

/** What Lamella wrote at the top of a file, or undefined in any other file. Refuses a version that it does not know. */
export function formatMarkOf(json: JsonObject, file: string): JsonObject | undefined {
  const mark = objectOf(json.$extensions)[EXTENSION_KEY];
  if (mark === undefined) return undefined;
  const { version } = objectOf(mark);
  const place = { file, path: `$extensions.${EXTENSION_KEY}.version` };
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    fail(place, `The format version is ${quote(version)}, which no release writes. Export the theme again.`);
  }
  if (version > FORMAT_VERSION) {
    fail(
      place,
      `The file has format version ${version}, and this release reads up to ${FORMAT_VERSION}. Update @lamella/material.`,
    );
  }
  return objectOf(mark);
}

// A percent sign is escaped only where it would be read as an escape, so that "50%" stays as it is.
const escaping =
  (reserved: RegExp) =>
  (text: string): string =>
    text
      .replace(/%(?=2[45E]|7[BD])/g, '%25')
      .replace(reserved, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

/** A theme's key as a token's name, which may not hold a dot or a brace, nor start with a dollar sign. */
export const escapeName = escaping(/[.{}$]/g);

/** Text for `$extensions`, in which Style Dictionary would take braces for an alias and `$value` for a token. */
export const escapeText = escaping(/[{}$]/g);

export const unescapeText = (text: string): string => text.replace(/%(2[45E]|7[BD])/g, decodeURIComponent);
