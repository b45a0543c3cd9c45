import { fail } from './errors';
import { quote, type Json, type JsonObject } from './json';
import { TOKEN_LIMITS } from './limits';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/**
 * Parses JSON into objects with no prototype. Unlike `JSON.parse`, it stops at a depth, refuses a key that
 * would silently replace another, and names the line and the path in the same words in every browser.
 */
export function parseJson(text: string, file: string): Json {
  const path: string[] = [];
  let at = 0;

  function stop(cause: string): never {
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    return fail({ file, path: path.join('.').slice(0, TOKEN_LIMITS.pathLength) }, `${cause} (${place}).`);
  }

  function expected(wanted: string): never {
    if (/^\/[/*]/.test(text.slice(at, at + 2))) stop('Bad JSON: it allows no comments, so remove this one');
    return stop(
      `Bad JSON: expected ${wanted}, but found ${at < text.length ? quote(text[at]) : 'the end of the file'}`,
    );
  }

  function peek(): string {
    SPACE.lastIndex = at;
    SPACE.test(text);
    at = SPACE.lastIndex;
    return text[at];
  }

  function readString(): string {
    let end = at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    try {
      const value: string = JSON.parse(text.slice(at, end + 1));
      at = end + 1;
      return value;
    } catch {
      return stop('Bad JSON: this string has no closing quote on its line, or has a tab or a wrong escape');
    }
  }

  function readItems(close: string, readItem: () => void): void {
    if (path.length >= TOKEN_LIMITS.depth) stop(`It is nested deeper than the limit of ${TOKEN_LIMITS.depth} levels`);
    at++;
    while (peek() !== close) {
      readItem();
      if (peek() === close) break;
      if (peek() !== ',') expected(`a comma or "${close}"`);
      at++;
      if (peek() === close) stop(`Bad JSON: remove the comma before this "${close}"`);
    }
    at++;
  }

  function readChild(key: string): Json {
    path.push(key);
    const value = readValue();
    path.pop();
    return value;
  }

  function readObject(): JsonObject {
    const object: JsonObject = Object.create(null);
    readItems('}', () => {
      if (peek() !== '"') expected('a name in double quotes');
      const key = readString();
      if (key in object) stop(`The name ${quote(key)} stands twice in one object, so remove or rename one`);
      if (peek() !== ':') expected('a colon');
      at++;
      object[key] = readChild(key);
    });
    return object;
  }

  function readValue(): Json {
    const first = peek();
    if (first === '"') return readString();
    if (first === '{') return readObject();
    if (first === '[') {
      const list: Json[] = [];
      readItems(']', () => list.push(readChild(String(list.length))));
      return list;
    }
    SCALAR.lastIndex = at;
    const value: Json = JSON.parse(SCALAR.exec(text)?.[0] ?? expected('a value'));
    if (value === Infinity || value === -Infinity) stop('The number is too large');
    at = SCALAR.lastIndex;
    return value;
  }

  if (peek() === undefined) fail({ file, path: '' }, 'The file is empty.');
  const value = readValue();
  if (peek() !== undefined) expected('the end of the file');
  return value;
}
