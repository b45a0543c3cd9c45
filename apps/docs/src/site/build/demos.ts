import { existsSync } from 'node:fs';
import path from 'node:path';
import { highlight } from '../code/highlight';
import type { DemoBlock } from '../model';
import { readText, shortPath } from './paths';

const EXCERPT_LINES = 16;

/** The JSX that a demo's component returns, if it is short. Prettier's layout makes it easy to find. */
function excerptOf(source: string): string | undefined {
  const component = source.slice(source.indexOf('export default function'));
  const [, long, short] = /^ {2}return (?:\(\n([^]*?)\n {2}\)|(<.*>));$/m.exec(component) ?? [];
  const jsx = short ?? long?.replace(/^ {4}/gm, '');
  return jsx && jsx.split('\n').length <= EXCERPT_LINES ? highlight(jsx, 'tsx') : undefined;
}

/** A demo, and the text of the style sheets that it imports. */
export function readDemo(
  file: string,
  title: string,
  page: string,
): { block: DemoBlock; sheets: Record<string, string> } {
  if (!existsSync(file)) throw new Error(`${shortPath(page)} shows the demo ${shortPath(file)}, which does not exist.`);
  const text = readText(file);
  const sheets = Object.fromEntries(
    [...text.matchAll(/^import '(\.[^']+\.css)';/gm)].map(([, sheet]) => [
      path.basename(sheet),
      readText(path.resolve(path.dirname(file), sheet)),
    ]),
  );
  const source = { name: path.basename(file), text };
  return {
    block: { kind: 'demo', id: shortPath(file), title, source, sheets: Object.keys(sheets), excerpt: excerptOf(text) },
    sheets,
  };
}
