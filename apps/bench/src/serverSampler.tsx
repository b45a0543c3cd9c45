import { parentPort } from 'node:worker_threads';
import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import type { ComponentType } from 'react';
import { renderToString } from 'react-dom/server';
import type { SceneProps } from './sampler';

/** Answers each message with the time of one request: with an Emotion cache of its own, or with no set-up. */
export function serve(Scene: ComponentType<SceneProps>): void {
  parentPort!.on('message', ({ withCache }: { withCache: boolean }) => {
    const scene = <Scene pass={0} scale={1} />;
    const start = performance.now();
    const html = renderToString(
      withCache ? <CacheProvider value={createCache({ key: 'css' })}>{scene}</CacheProvider> : scene,
    );
    // Markup is a rope of strings until it is read, which a server must do to send it.
    Buffer.byteLength(html);
    const time = performance.now() - start;
    parentPort!.postMessage({ time, content: html.replace(/<style.*?<\/style>|<script.*?<\/script>|<[^>]*>/gs, '') });
  });
}
