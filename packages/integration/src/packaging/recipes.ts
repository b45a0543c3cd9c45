// The tests follow the manual's own code blocks, so that it cannot drift from what works.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { App } from '../harness/app';
import { repository } from '../harness/run';

type Json = Record<string, unknown>;

/** The first code block in a language after a heading of a page under docs. */
export function recipe(page: string, heading: string, language = 'json'): string {
  const text = readFileSync(path.join(repository, 'docs', page), 'utf8');
  const block = new RegExp(`^#+ ${heading}$[^]*?^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(text);
  if (!block) throw new Error(`docs/${page} has no ${language} block under "${heading}".`);
  return block[1];
}

export const read = (app: App, file: string): string => readFileSync(path.join(app.folder, file), 'utf8');

function merged(old: unknown, added: unknown): unknown {
  if (!old || typeof added !== 'object' || Array.isArray(added)) return added;
  const entries = Object.entries(added as Json).map(([key, value]) => [key, merged((old as Json)[key], value)]);
  return { ...old, ...Object.fromEntries(entries) };
}

/** Merges recipes into a JSON file of an app. */
export function merge(app: App, file: string, ...recipes: string[]): void {
  const json = [read(app, file), ...recipes].map((text) => JSON.parse(text)).reduce(merged);
  app.write(file, JSON.stringify(json, null, 2));
}
