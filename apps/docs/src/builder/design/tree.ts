export type Tree = Record<string, unknown>;

export const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const treeOf = (value: unknown): Tree => (isTree(value) ? value : {});

/** The value at a path with dots. */
export const valueAt = (tree: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => treeOf(value)[key], tree);

/** Sets the value at a path with dots, and makes the objects on the way. */
export function setAt(tree: Tree, path: string, value: unknown): void {
  const keys = path.split('.');
  const parent = keys.slice(0, -1).reduce((group, key) => (group[key] = treeOf(group[key])), tree);
  parent[keys.at(-1)!] = value;
}
