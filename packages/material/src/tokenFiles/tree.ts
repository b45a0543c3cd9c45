import { unstable_isPlainObject as isPlainObject } from '@lamella/system';

/** Theme values, nested. Their keys come from files, so nothing here follows or sets a prototype. */
export type Tree = Record<string, unknown>;

export const treeOf = (value: unknown): Tree => (isPlainObject(value) ? value : {});

export function getAt(tree: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (node, key) => (typeof node === 'object' && node && Object.hasOwn(node, key) ? (node as Tree)[key] : undefined),
    tree,
  );
}

export function setAt(tree: Tree, [key, ...rest]: readonly string[], value: unknown): void {
  if (key === '__proto__') return;
  if (rest.length === 0) tree[key] = value;
  else setAt((tree[key] = treeOf(getAt(tree, [key]))), rest, value);
}

export function omit(tree: unknown, keys: string[]): Tree {
  return Object.fromEntries(Object.entries(treeOf(tree)).filter(([key]) => !keys.includes(key)));
}

/** A copy with every key and string changed, and with no `__proto__` key. */
export function mapText(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapText(item, change));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([key]) => key !== '__proto__');
  return Object.fromEntries(entries.map(([key, item]) => [change(key), mapText(item, change)]));
}

/** The paths at which two trees of data differ. A list counts as one value. */
export function differences(left: unknown, right: unknown, path: string[] = []): string[][] {
  if (!isPlainObject(left) || !isPlainObject(right))
    return JSON.stringify(left) === JSON.stringify(right) ? [] : [path];
  const keys = new Set([...Object.keys(left), ...Object.keys(right)]);
  return [...keys].flatMap((key) => differences(getAt(left, [key]), getAt(right, [key]), [...path, key]));
}

export const isSame = (left: unknown, right: unknown): boolean => differences(left, right).length === 0;
