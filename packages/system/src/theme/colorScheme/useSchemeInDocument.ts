'use client';
import { __unsafe_useEmotionCache as useEmotionCache } from '@emotion/react';
import { useRef } from 'react';
import { applyMark, markOf } from './schemeMark';
import { useLayoutEffectOnClient } from './useLayoutEffectOnClient';
import type { ColorSchemeContextValue } from './useSchemeState';

export interface SchemeDocumentOptions {
  /** The element that is marked with the scheme. The default is `<html>`; null marks none. */
  colorSchemeNode?: Element | null | undefined;
  /** Switches CSS transitions off while the scheme changes. */
  disableTransitionOnChange?: boolean | undefined;
  /** The document in which `disableTransitionOnChange` works. */
  documentNode?: Document | null | undefined;
}

/** Applies pending style changes with no transition. Returns the function that allows transitions again at once. */
function skipTransitions(target: Document, nonce: string | undefined): () => void {
  const style = target.createElement('style');
  if (nonce) style.setAttribute('nonce', nonce);
  style.textContent = '*,*::before,*::after{transition:none!important}';
  target.head.append(style);
  // Reading a computed value makes the browser apply the new colours now.
  target.defaultView?.getComputedStyle(target.documentElement).getPropertyValue('color');
  const timer = setTimeout(() => style.remove(), 1);
  return () => {
    clearTimeout(timer);
    style.remove();
  };
}

/** Shows the scheme in the document. The mark stays after unmounting, so that the page keeps its colours. */
export function useSchemeInDocument(
  { colorScheme, allColorSchemes }: ColorSchemeContextValue<string>,
  selector: string | undefined,
  { colorSchemeNode, disableTransitionOnChange, documentNode }: SchemeDocumentOptions,
): void {
  const nonce = useEmotionCache()?.nonce;
  const shown = useRef(colorScheme);

  useLayoutEffectOnClient(() => {
    const mark = markOf(selector);
    if (!mark || !colorScheme || colorSchemeNode === null) return;
    const others = [...allColorSchemes, shown.current ?? colorScheme];
    applyMark(colorSchemeNode ?? document.documentElement, mark, colorScheme, others);
  }, [allColorSchemes, colorScheme, colorSchemeNode, selector]);

  useLayoutEffectOnClient(() => {
    const changed = shown.current !== colorScheme;
    shown.current = colorScheme;
    if (!changed || !disableTransitionOnChange || documentNode === null) return undefined;
    return skipTransitions(documentNode ?? document, nonce);
  }, [colorScheme, disableTransitionOnChange, documentNode, nonce]);
}
