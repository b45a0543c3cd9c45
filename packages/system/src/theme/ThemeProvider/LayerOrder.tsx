'use client';
import { Global, withEmotionCache } from '@emotion/react';
import { useInsertionEffect, type ComponentType } from 'react';
import { escapeMarkup, LAYERS } from '../../style/serialize';

const OUR_LAYERS = LAYERS.map((layer) => `mui.${layer}`).join(', ');

/** Declares the order of the cascade layers. A string is the app's own `@layer` list, in which `mui` is expanded. */
export const LayerOrder: ComponentType<{ layers: true | string }> = withEmotionCache(({ layers }, cache) => {
  const statement = layers === true ? `@layer ${OUR_LAYERS};` : layers.replace(/\bmui\b(?![.-])/, OUR_LAYERS);

  // A layer's place is fixed by its first mention, so in a browser the statement goes before every other sheet.
  useInsertionEffect(() => {
    const container = cache.sheet.container as HTMLElement;
    const element = container.ownerDocument.createElement('style');
    if (cache.nonce) element.setAttribute('nonce', cache.nonce);
    element.textContent = statement;
    container.prepend(element);
    return () => element.remove();
  }, [cache, statement]);

  return <Global styles={escapeMarkup(statement)} />;
});
