'use client';
import createCache, { type EmotionCache } from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { useMemo, type ReactNode } from 'react';
import { insertInLayer } from '../../style/cssLayer';
import { remember } from '../../utils/objects';

export interface StyledEngineProviderProps {
  /** The components whose styles this affects. */
  children?: ReactNode;
  /** Puts the styles first in `<head>`, so that plain CSS of equal specificity wins. */
  injectFirst?: boolean | undefined;
  /** Wraps the styles in `@layer mui`, so that any unlayered CSS wins. */
  enableCssLayer?: boolean | undefined;
}

const browserCaches = new Map<string, EmotionCache>();

/** The marker after which the styles go: the page's own, or a new one at the top of the head. */
function insertionPoint(): HTMLElement {
  let marker = document.querySelector<HTMLElement>('[name="emotion-insertion-point"]');
  if (!marker) {
    marker = Object.assign(document.createElement('meta'), { name: 'emotion-insertion-point', content: '' });
    document.head.prepend(marker);
  }
  return marker;
}

function makeCache(first: boolean, layered: boolean): EmotionCache {
  const cache = createCache({ key: 'css', insertionPoint: first ? insertionPoint() : undefined });
  if (layered) insertInLayer(cache);
  return cache;
}

/** Chooses where the styles of a subtree stand in the cascade. */
export function StyledEngineProvider({
  injectFirst = false,
  enableCssLayer = false,
  children,
}: StyledEngineProviderProps): ReactNode {
  const cache = useMemo(() => {
    if (!injectFirst && !enableCssLayer) return undefined;
    // A server needs a cache for each request; a page shares one, or each mount would insert every rule again.
    if (typeof document === 'undefined') return makeCache(false, enableCssLayer);
    return remember(browserCaches, `${injectFirst} ${enableCssLayer}`, () => makeCache(injectFirst, enableCssLayer));
  }, [injectFirst, enableCssLayer]);
  return cache ? <CacheProvider value={cache}>{children}</CacheProvider> : children;
}
