import createCache, { type EmotionCache, type Options } from '@emotion/cache';
import type { ReactElement } from 'react';
import { insertInLayer } from '../../style/cssLayer';

export type { EmotionCache };

export interface StreamingCacheOptions extends Partial<Options> {
  /** Wraps the styles in `@layer mui`, so that any unlayered CSS wins. */
  enableCssLayer?: boolean | undefined;
}

export interface StreamingCache {
  /** The value for Emotion's `CacheProvider`. */
  cache: EmotionCache;
  /** On a server, `<style>` elements with the rules that are new since the last call. */
  takeStyles: () => ReactElement[];
}

/** An Emotion cache for one request, for a framework that can add HTML between the parts of a stream. */
export function createStreamingCache({
  enableCssLayer,
  key = 'mui',
  ...options
}: StreamingCacheOptions = {}): StreamingCache {
  const cache = createCache({ ...options, key });
  // Emotion then keeps the rules, instead of writing them beside their elements.
  cache.compat = true;
  if (enableCssLayer) insertInLayer(cache);

  const globals = new Set<string>();
  const scoped = new Set<string>();
  const { insert } = cache;
  if (typeof document === 'undefined') {
    cache.insert = (selector, style, ...others) => {
      // Keyframes have no selector either, but no component will take them over in the browser.
      const isGlobal = !selector && !style.name.startsWith('animation-');
      if (cache.inserted[style.name] === undefined) (isGlobal ? globals : scoped).add(style.name);
      return insert(selector, style, ...others);
    };
  }

  function sheet(owner: string, names: string[]): ReactElement {
    const id = `${owner} ${names.join(' ')}`;
    // Other libraries' rules come through this cache too, and must not be able to end the element.
    const css = names
      .map((name) => cache.inserted[name])
      .join('')
      .replace(/<(?=\/style)/gi, '\\3c ');
    return <style key={id} data-emotion={id} nonce={cache.nonce} dangerouslySetInnerHTML={{ __html: css }} />;
  }

  function takeStyles(): ReactElement[] {
    const sheets = [...globals].map((name) => sheet(`${key}-global`, [name]));
    if (scoped.size > 0) sheets.push(sheet(key, [...scoped]));
    globals.clear();
    scoped.clear();
    return sheets;
  }

  return { cache, takeStyles };
}
