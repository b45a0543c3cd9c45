import { sxToCss } from '../sx/sxToCss';
import type { Dictionary } from '../utils/objects';
import { joinClasses } from '../utils/text';
import { callCallbacks, isDynamic, precompile, resolveInterpolation } from './interpolation';
import { inLayer, serialize, type Layer } from './serialize';
import { StyleNode, type StyleTree } from './StyleTree';
import type { SerializedStyles } from './types';

/** Styles from one origin, such as a recipe or a theme's overrides. */
export interface StyleSource {
  layer?: Layer | undefined;
  pieces: readonly unknown[];
  dynamic: boolean;
}

export function styleSource(layer: Layer, pieces: readonly unknown[]): StyleSource {
  const dynamic = pieces.some(isDynamic);
  return { layer, dynamic, pieces: dynamic ? pieces.map(precompile) : pieces };
}

/** A finished style, with the class list that goes with it. */
export class ComposedStyle {
  private cacheKey = '';
  private className = '';

  constructor(
    readonly serialized: SerializedStyles | undefined,
    private readonly classes: string,
  ) {}

  /** The same string for each render, so that React's comparison of it is free. */
  classNameIn(cacheKey: string): string {
    if (this.cacheKey !== cacheKey) {
      this.cacheKey = cacheKey;
      this.className = joinClasses(this.classes, this.serialized && `${cacheKey}-${this.serialized.name}`);
    }
    return this.className;
  }
}

const SX = Symbol();
const INHERITED = Symbol();

/** The styles of one element under one theme, in order of precedence, before `sx` and `className` are known. */
export class StylePlan {
  /** Whether `compose` needs the props for a callback or a variant. */
  readonly dynamic: boolean;
  private readonly start = new StyleNode();

  constructor(
    private readonly tree: StyleTree,
    private readonly sources: readonly StyleSource[],
    private readonly classes = '',
  ) {
    this.dynamic = sources.some((source) => source.dynamic);
    // A plan lives as long as its theme, and style objects take far more memory than their CSS.
    if (!this.dynamic) this.sources = [{ pieces: [this.compose(undefined).serialized], dynamic: false }];
  }

  /**
   * Runs the callbacks, then finds the style by the structure of their results.
   * `inherited` is the CSS of Emotion classes that arrived in `className`.
   */
  compose(props: Dictionary | undefined, sx?: unknown, inherited?: readonly string[]): ComposedStyle {
    const { tree } = this;
    let node = this.start;
    let { sources } = this;

    if (this.dynamic) {
      sources = sources.map((source) => {
        if (!source.dynamic) return source;
        let pieces = resolveInterpolation(source.pieces, props!) as unknown[];
        node = tree.walk(node, pieces) ?? tree.walk(node, (pieces = callCallbacks(pieces, props) as unknown[]))!;
        return { layer: source.layer, pieces, dynamic: false };
      });
    }
    if (sx) {
      node = tree.step(node, SX);
      node = tree.walk(node, sx) ?? tree.walk(node, (sx = callCallbacks(sx, tree.theme)))!;
    }
    if (inherited) node = tree.walk(tree.step(node, INHERITED), inherited)!;

    return (node.value ??= this.build(sources, sx, inherited)) as ComposedStyle;
  }

  private build(sources: readonly StyleSource[], sx: unknown, inherited: readonly string[] | undefined): ComposedStyle {
    const { tree } = this;
    const { theme } = tree;
    const own = sources.flatMap(({ layer, pieces }) => (layer ? [...inLayer(theme, layer, pieces), ';'] : pieces));
    const serialized = serialize([...own, ...inLayer(theme, 'sx', sx ? [sxToCss(sx, theme)] : []), inherited]);
    return new ComposedStyle(/[^;]/.test(serialized.styles) ? tree.share(serialized) : undefined, this.classes);
  }
}
