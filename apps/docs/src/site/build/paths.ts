import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const APP = path.resolve(import.meta.dirname, '../../..');
export const REPOSITORY = path.resolve(APP, '../..');

export const inSource = (...parts: string[]): string => path.join(APP, 'src', ...parts);

/** A path as messages name it: from the repository's root. */
export const shortPath = (file: string): string => path.relative(REPOSITORY, file).replaceAll(path.sep, '/');

export const readText = (file: string): string =>
  readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n');

export function readJson<Data>(file: string): Data {
  try {
    return JSON.parse(readText(file)) as Data;
  } catch (cause) {
    throw new Error(`${shortPath(file)} could not be read as JSON: ${(cause as Error).message}`, { cause });
  }
}

/** The files under a folder whose relative paths match, in order. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return files
    .filter((file) => pattern.test(file.replaceAll(path.sep, '/')))
    .sort()
    .map((file) => path.join(folder, file));
}
