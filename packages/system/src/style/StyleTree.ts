import type { Dictionary } from '../utils/objects';
import { isSelector, isSerialized } from './interpolation';
import type { SerializedStyles } from './types';

/** Roughly how many bytes one theme's cache may hold before it starts again. */
export const TREE_BUDGET = 8_000_000;
const NODE_WEIGHT = 80;

const OBJECT = Symbol();
const ARRAY = Symbol();
const SERIALIZED = Symbol();
const END = Symbol();

/** A point on a path through the tree. Most have one child, which needs no map. */
export class StyleNode {
  key: unknown = undefined;
  child: StyleNode | undefined = undefined;
  others: Map<unknown, StyleNode> | undefined = undefined;
  /** What is cached for the path that ends here. */
  value: unknown = undefined;
}

/**
 * One theme's style cache: a trie whose paths spell out the inputs of a style.
 * Following a path allocates nothing and hashes no text, so equal inline objects find their result cheaply.
 */
export class StyleTree {
  weight = 0;
  private roots = new WeakMap<object, StyleNode>();

  constructor(readonly theme: object) {}

  /** Where the paths of one slot or styled component start. */
  root(owner: object): StyleNode {
    if (this.weight > TREE_BUDGET) {
      this.roots = new WeakMap();
      this.weight = 0;
    }
    let node = this.roots.get(owner);
    if (node === undefined) this.roots.set(owner, (node = new StyleNode()));
    return node;
  }

  step(node: StyleNode, key: unknown): StyleNode {
    if (node.key === key && node.child !== undefined) return node.child;
    let next = node.others?.get(key);
    if (next !== undefined) return next;

    next = new StyleNode();
    this.weight += NODE_WEIGHT + (typeof key === 'string' ? key.length : 0);
    if (node.child === undefined) {
      node.key = key;
      node.child = next;
    } else {
      (node.others ??= new Map()).set(key, next);
    }
    return next;
  }

  /** The one copy of a style. Many states differ only in their classes, and come to the same CSS. */
  share(style: SerializedStyles): SerializedStyles {
    return (this.step(this.root(this), style.styles).value ??= style) as SerializedStyles;
  }

  /** Follows a value by its structure. Returns undefined if it holds a callback, whose result is unknown. */
  walk(start: StyleNode, value: unknown): StyleNode | undefined {
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return this.step(start, value);

    let node: StyleNode | undefined;
    if (Array.isArray(value)) {
      node = this.step(start, ARRAY);
      for (let index = 0; node && index < value.length; index += 1) node = this.walk(node, value[index]);
    } else if (isSelector(value)) {
      return this.step(start, value);
    } else if (typeof value === 'function') {
      return undefined;
    } else if (isSerialized(value)) {
      node = this.step(this.step(start, SERIALIZED), value.styles);
    } else {
      node = this.step(start, OBJECT);
      for (const key in value) {
        node = this.walk(this.step(node, key), (value as Dictionary)[key]);
        if (node === undefined) break;
      }
    }
    return node && this.step(node, END);
  }
}

const trees = new WeakMap<object, StyleTree>();

/** A theme's cache, which is collected with the theme. */
export function treeOf(theme: object): StyleTree {
  let tree = trees.get(theme);
  if (tree === undefined) trees.set(theme, (tree = new StyleTree(theme)));
  return tree;
}
