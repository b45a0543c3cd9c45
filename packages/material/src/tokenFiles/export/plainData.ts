import { unstable_isPlainObject as isPlainObject } from '@lamella/system';
import { TOKEN_LIMITS } from '@lamella/tokens/dtcg';
import type { Tree } from '../tree';

/** A value that no file can hold. */
export interface Leftover {
  path: string[];
  value: unknown;
  reason: string;
}

// A file has a few levels of its own around the theme's.
const DEEPEST = TOKEN_LIMITS.depth - 4;
const LEFT_OUT = Symbol('left out');

function obstacle(value: unknown, path: string[], parents: unknown[]): string | undefined {
  if (path.at(-1) === '__proto__') return 'A theme cannot have this key.';
  if (typeof value === 'function') return 'It is a function.';
  if (typeof value === 'number' && !Number.isFinite(value)) return `It is ${value}.`;
  if (typeof value === 'symbol' || typeof value === 'bigint') return `It is a ${typeof value}.`;
  if (typeof value !== 'object' || value === null) return undefined;
  if ('$$typeof' in value) return 'It is a React element or component.';
  if (!Array.isArray(value) && !isPlainObject(value)) return 'It is an instance of a class.';
  if (parents.includes(value)) return 'It contains itself.';
  return path.length >= DEEPEST ? `It is nested deeper than ${DEEPEST} levels.` : undefined;
}

/** A copy of what JSON can hold, and a list of the rest. Keys that are set to undefined stay so. */
export function plainData(source: object): [data: Tree, leftovers: Leftover[]] {
  const leftovers: Leftover[] = [];

  function copy(value: unknown, path: string[], parents: unknown[]): unknown {
    const reason = obstacle(value, path, parents);
    if (reason) {
      leftovers.push({ path, value, reason });
      return LEFT_OUT;
    }
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).flatMap(([key, item]) => {
      const before = leftovers.length;
      const copied = copy(item, [...path, key], [...parents, value]);
      // A variant without its condition would apply everywhere, so an item of a list goes whole or not at all.
      const isBroken = Array.isArray(value) && leftovers.length > before;
      if (isBroken && copied !== LEFT_OUT) {
        const [first] = leftovers.splice(before);
        const part = first.path.slice(path.length + 1).join('.');
        leftovers.push({ path: [...path, key], value: item, reason: `Its ${part}${first.reason.replace(/^It/, '')}` });
      }
      return copied === LEFT_OUT || isBroken ? [] : [[key, copied]];
    });
    return Array.isArray(value) ? entries.map(([, item]) => item ?? null) : Object.fromEntries(entries);
  }

  return [copy({ ...source }, [], []) as Tree, leftovers];
}
