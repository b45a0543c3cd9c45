import { serializeStyles } from '@emotion/serialize';
import type { SerializedStyles } from './types';

/** The cascade layers that a theme's `modularCssLayers` sorts styles into, weakest first. */
export const LAYERS = ['global', 'components', 'theme', 'custom', 'sx'] as const;
export type Layer = (typeof LAYERS)[number];

// In a range query such as (400px<width<=800px), `<` is syntax and cannot be escaped.
const RANGE_OPERAND = /^(?:\s*[\d.=]|\s+(?:[a-z-]+\s*[<>=)]|calc\())/;
const TIGHT_RANGE_OPERAND = /^(?:(?:width|height|inline-size|block-size|aspect-ratio|resolution)\s*[<>=)]|calc\()/;

/** Rewrites each `<` that could start a tag, so that CSS in a server-rendered `<style>` stays CSS. */
export function escapeMarkup(css: string): string {
  if (!css.includes('<')) return css;
  return css.replace(/</g, (_, at: number) => {
    const following = css.slice(at + 1, at + 40);
    if (RANGE_OPERAND.test(following)) return '<';
    return TIGHT_RANGE_OPERAND.test(following) ? '< ' : '\\3c ';
  });
}

function escapeChain({ name, styles, next }: SerializedStyles): SerializedStyles {
  return { name, styles: escapeMarkup(styles), next: next && escapeChain(next) };
}

/** Turns styles that hold no callback into CSS text and its hash. The pieces are joined as a template's are. */
export function serialize(pieces: readonly unknown[]): SerializedStyles {
  // The leading string stops Emotion from taking a lone keyframes value for a finished style.
  return escapeChain(serializeStyles(['', ...pieces] as Parameters<typeof serializeStyles>[0]));
}

/** Wraps pieces in their cascade layer, if the theme asks for layers. */
export function inLayer(theme: object, layer: Layer, pieces: readonly unknown[]): readonly unknown[] {
  const layered = (theme as { modularCssLayers?: unknown }).modularCssLayers;
  return layered && pieces.length > 0 ? [`@layer ${layer}{`, ...pieces, '}'] : pieces;
}

/** In development, a piece that puts a part's name in its generated class, where the browser's inspector shows it. */
export function debugLabel(componentName: string, slotName: string): string | undefined {
  return process.env.NODE_ENV === 'production' ? undefined : `label:${componentName}-${slotName};`;
}
