import { applyEdits, lineAt, type Edit } from '../edits';
import { SCRIPT } from '../files/findFiles';
import { packageOf, partOf, type Route } from '../route';
import { findReferences } from './findReferences';
import { judge, type Obstacle } from './judge';
import { parseSource } from './syntax';

export interface Leftover extends Obstacle {
  line: number;
}

export interface SourceResult {
  text: string;
  moves: { line: number; from: string; to: string }[];
  leftovers: Leftover[];
  /** The packages that the file imports afterwards. */
  imports: Set<string>;
}

const QUOTED_PACKAGE = /(?<=['"`])@(?:mui|material-ui|lamella)\/[\w./-]*/g;

/** The packages that a text names in quotes: all that can be known of a file without parsing it. */
export const packagesNamedIn = (text: string): Set<string> => new Set(text.match(QUOTED_PACKAGE)?.map(packageOf));

function listOnly(text: string, route: Route): SourceResult {
  const leftovers = [...text.matchAll(QUOTED_PACKAGE)].flatMap(({ 0: value, index }) => {
    const part = partOf(value, route.from);
    if (!part) return [];
    const mend = `Change ${route.from[part]} to ${route.to[part]} yourself.`;
    return { line: lineAt(text, index), problem: `${value} is in a format that is not rewritten.`, mend };
  });
  return { text, moves: [], leftovers, imports: packagesNamedIn(text) };
}

/** Moves the specifiers of one file. Throws if it names a package of either side and does not parse. */
export function migrateSource(text: string, file: string, route: Route): SourceResult {
  const result: SourceResult = { text, moves: [], leftovers: [], imports: new Set() };
  if (!/@(mui|material-ui|lamella)\b/.test(text)) return result;
  if (!SCRIPT.test(file)) return listOnly(text, route);

  const edits: Edit[] = [];
  for (const reference of findReferences(parseSource(text, file), text)) {
    const { kind, value, start, end } = reference;
    const verdict = judge(reference, route);
    if (typeof verdict === 'string') {
      edits.push({ start, end, text: verdict });
      result.moves.push({ line: lineAt(text, start), from: value, to: verdict });
    } else if (verdict) {
      result.leftovers.push({ line: lineAt(text, start), ...verdict });
    }
    if (kind !== 'mention') result.imports.add(packageOf(typeof verdict === 'string' ? verdict : value));
  }
  return { ...result, text: applyEdits(text, edits) };
}
