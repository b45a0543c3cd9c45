import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import createEmotionServer from '@emotion/server/create-instance';
import InitColorSchemeScript from '@lamella/material/InitColorSchemeScript';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { modules } from 'virtual:site';
import { App } from './App';
import { documentTitle, type Page, type RenderedPage } from './model';

/** A page's markup, its styles, and the data to hydrate it. */
export async function renderPage(page: Page): Promise<RenderedPage> {
  const module = await modules[page.url]!();
  const cache = createCache({ key: 'css' });
  const { extractCriticalToChunks, constructStyleTagsFromChunks } = createEmotionServer(cache);
  const markup = renderToString(
    <CacheProvider value={cache}>
      <App first={{ page, module }} />
    </CacheProvider>,
  );
  const head = renderToStaticMarkup(
    <>
      <title>{documentTitle(page)}</title>
      <meta name="description" content={page.summary} />
      {page.markdownUrl && <link rel="alternate" type="text/markdown" href={page.markdownUrl} />}
    </>,
  );
  const body = [
    renderToStaticMarkup(<InitColorSchemeScript attribute="class" />),
    `<div id="root">${markup}</div>`,
    `<script id="page-data" type="application/json">${JSON.stringify(page).replaceAll('<', '\\u003c')}</script>`,
  ];
  return { head: head + constructStyleTagsFromChunks(extractCriticalToChunks(markup)), body: body.join('') };
}
