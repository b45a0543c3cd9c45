import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import createEmotionServer from '@emotion/server/create-instance';
import { createTheme } from '@lamella/material/styles';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import * as scenes from './shop.fixture';

/** Holds back the named parts until `release` is called for each. */
export function holdBack(...names) {
  const pending = {};
  const resolvers = {};
  for (const name of names) pending[name] = new Promise((resolve) => (resolvers[name] = resolve));
  function release(name) {
    delete pending[name];
    resolvers[name]();
  }
  return { pending, release };
}

function app({ scene, pending = {}, ownCache, cache = ownCache && createCache({ key: 'css' }), color }) {
  const Scene = scenes[scene];
  const content = (
    <scenes.Pending.Provider value={pending}>
      <Scene theme={color && createTheme({ palette: { primary: { main: color } } })} />
    </scenes.Pending.Provider>
  );
  return cache ? <CacheProvider value={cache}>{content}</CacheProvider> : content;
}

export const toString = (options) => ({ head: '', html: renderToString(app(options)) });

export function extract(options) {
  const cache = createCache({ key: 'css' });
  const { extractCriticalToChunks, constructStyleTagsFromChunks } = createEmotionServer(cache);
  const html = renderToString(app({ ...options, cache }));
  return { head: constructStyleTagsFromChunks(extractCriticalToChunks(html)), html };
}

export function stream(options, destination, { when = 'onShellReady', ...others } = {}) {
  const { pipe } = renderToPipeableStream(<div id="root">{app(options)}</div>, {
    [when]: () => pipe(destination),
    ...others,
  });
}
