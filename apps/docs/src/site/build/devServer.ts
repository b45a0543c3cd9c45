import path from 'node:path';
import type { Connect, ViteDevServer } from 'vite';
import { NOT_FOUND_URL } from '../model';
import type * as Server from '../server';
import { createDescriber } from './api/describeExport';
import { filesOfPage, generatedFiles } from './generatedFiles';
import { fillTemplate } from './writeSite';
import { APP, inSource, readText } from './paths';
import { withApi, type Route } from './routes';

/** Makes each page and file on request, as the build would. */
export function pagesOnRequest(server: ViteDevServer, routes: () => Route[]): Connect.NextHandleFunction {
  const describe = createDescriber(routes);
  const complete = (route: Route): Route => withApi(route, describe);
  const routeAt = (url: string): Route | undefined => routes().find(({ page }) => page.url === url);

  function fileAt(pathname: string): string | undefined {
    const generate = generatedFiles(() => routes().map(complete))[pathname];
    if (generate) return generate();
    const route = /\.(json|md)$/.test(pathname)
      ? routeAt(`${path.posix.dirname(pathname)}/`.replace('//', '/'))
      : undefined;
    return route && filesOfPage(complete(route), routes())[pathname];
  }

  return async (request, response, next) => {
    try {
      const { pathname } = new URL(request.url!, 'http://localhost');
      const file = fileAt(pathname);
      if (file) return response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8' }).end(file);
      if (!pathname.endsWith('/')) return next();
      const route = routeAt(pathname);
      const template = await server.transformIndexHtml('/index.html', readText(path.join(APP, 'index.html')));
      const { renderPage } = (await server.ssrLoadModule(inSource('site/server.tsx'))) as typeof Server;
      const html = fillTemplate(template, await renderPage(complete(route ?? routeAt(NOT_FOUND_URL)!).page));
      response.writeHead(route ? 200 : 404, { 'content-type': 'text/html' }).end(html);
    } catch (error) {
      next(error);
    }
  };
}
