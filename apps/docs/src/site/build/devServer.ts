import path from 'node:path';
import type { Connect, ViteDevServer } from 'vite';
import { NOT_FOUND_URL } from '../model';
import type * as Server from '../server';
import { APP, inSource, readText } from './paths';
import type { Route } from './routes';

/** Renders each page on request, as the build would. */
export function pagesOnRequest(server: ViteDevServer, currentRoutes: () => Route[]): Connect.NextHandleFunction {
  return async (request, response, next) => {
    try {
      const { pathname } = new URL(request.url!, 'http://localhost');
      const routeAt = (url: string): Route | undefined => currentRoutes().find(({ page }) => page.url === url);
      if (pathname.endsWith('/page.json')) {
        const route = routeAt(pathname.replace(/page\.json$/, ''));
        return route ? response.end(JSON.stringify(route.page)) : next();
      }
      if (!pathname.endsWith('/')) return next();
      const route = routeAt(pathname);
      const template = await server.transformIndexHtml('/index.html', readText(path.join(APP, 'index.html')));
      const { renderPage } = (await server.ssrLoadModule(inSource('site/server.tsx'))) as typeof Server;
      const html = await renderPage(template, (route ?? routeAt(NOT_FOUND_URL)!).page);
      response.writeHead(route ? 200 : 404, { 'content-type': 'text/html' }).end(html);
    } catch (error) {
      next(error);
    }
  };
}
