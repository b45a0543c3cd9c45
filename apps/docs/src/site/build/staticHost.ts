import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

/** Makes `vite preview` do what static hosts do: add a folder's slash, and answer with `404.html`. */
export const staticHost = (): Plugin => ({
  name: 'static-host',
  configurePreviewServer({ config, middlewares }) {
    const outDir = path.resolve(config.root, config.build.outDir);
    // Unlike HTML, text cannot name its own encoding.
    middlewares.use((request, response, next) => {
      if (/\.(md|txt)$/.test(request.url!)) response.setHeader('content-type', 'text/plain; charset=utf-8');
      next();
    });
    return () =>
      middlewares.use((request, response, next) => {
        const { pathname, search } = new URL(request.url!.replace(/^\/+/, '/'), 'http://localhost');
        if (existsSync(path.join(outDir, pathname, 'index.html'))) {
          response.writeHead(301, { location: `${pathname}/${search}` }).end();
        } else if (pathname.endsWith('.html') && existsSync(path.join(outDir, pathname))) {
          next();
        } else {
          response.writeHead(404, { 'content-type': 'text/html' }).end(readFileSync(path.join(outDir, '404.html')));
        }
      });
  },
});
