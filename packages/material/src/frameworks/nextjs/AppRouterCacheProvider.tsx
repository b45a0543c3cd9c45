'use client';
import { CacheProvider as EmotionCacheProvider } from '@emotion/react';
import {
  createStreamingCache,
  type EmotionCache,
  type StreamingCacheOptions,
} from '@lamella/system/createStreamingCache';
import { useState, type ElementType, type ReactElement, type ReactNode } from 'react';
import { useServerInsertedHTML } from './navigation.cjs';

export interface AppRouterCacheProviderProps {
  /** The provider that takes the cache. The default is that of `@emotion/react`. */
  CacheProvider?: ElementType<{ value: EmotionCache }> | undefined;
  /** The app. */
  children: ReactNode;
  /** The options of Emotion's `createCache`, and `enableCssLayer`. They are read once. The default `key` is `mui`. */
  options?: StreamingCacheOptions | undefined;
}

/** Sends the styles of a Next.js App Router page in its head, and later ones ahead of the parts that use them. */
export function AppRouterCacheProvider({
  CacheProvider,
  children,
  options,
}: AppRouterCacheProviderProps): ReactElement {
  const [{ cache, takeStyles }] = useState(() => createStreamingCache(options));
  useServerInsertedHTML(takeStyles);
  const Provider = (CacheProvider ?? EmotionCacheProvider) as typeof EmotionCacheProvider;
  return <Provider value={cache}>{children}</Provider>;
}
