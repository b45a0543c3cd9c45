import type { EmotionCache } from '@emotion/cache';

const LAYER_ORDER = /^[;\s]*@layer\s[^{]*$/;

/** Makes a cache put its rules in `@layer mui`, except for a statement of the layers' order. */
export function insertInLayer(cache: EmotionCache): void {
  const { insert } = cache;
  cache.insert = (selector, style, ...others) =>
    insert(
      selector,
      LAYER_ORDER.test(style.styles) ? style : { ...style, styles: `@layer mui{${style.styles}}` },
      ...others,
    );
}
