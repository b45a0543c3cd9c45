import path from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { pagesOnRequest } from './devServer';
import { inSource, REPOSITORY } from './paths';
import { prerender } from './prerender';
import { readRoutes, type Route } from './routes';
import { staticHost } from './staticHost';
import { virtualModule } from './virtualModules';

const CONTENT = normalizePath(inSource('content'));

/** Builds the site as static pages, or renders them on request in development. */
export function site(): Plugin[] {
  const only = process.env.PAGES ? new RegExp(process.env.PAGES) : undefined;
  let routes: Route[] | undefined;
  const currentRoutes = (): Route[] => (routes ??= readRoutes(only));

  const pages: Plugin = {
    name: 'site',
    enforce: 'pre',
    sharedDuringBuild: true,
    config: () => ({ builder: {} }),
    resolveId(id, importer) {
      if (id.startsWith('virtual:')) return `\0${id}`;
      // A page writes its demos' style sheets itself, so that a visitor can edit them.
      return id.endsWith('.css') && importer?.startsWith(CONTENT) ? '\0virtual:empty' : undefined;
    },
    load: (id) => (id.startsWith('\0virtual:') ? virtualModule(id.slice(1), currentRoutes()) : undefined),

    async buildApp(builder) {
      const { client, ssr } = builder.environments;
      await builder.build(client);
      await builder.build(ssr);
      const [outDir, serverDir] = [client, ssr].map(({ config }) => path.resolve(config.root, config.build.outDir));
      await prerender(currentRoutes(), outDir, path.join(serverDir, 'server.js'));
    },

    configureServer(server) {
      server.watcher.add([path.join(REPOSITORY, 'docs'), path.join(REPOSITORY, 'README.md')]);
      server.watcher.on('all', () => {
        routes = undefined;
        for (const { moduleGraph } of Object.values(server.environments)) {
          for (const [id, module] of moduleGraph.idToModuleMap) {
            if (id.startsWith('\0virtual:')) moduleGraph.invalidateModule(module);
          }
        }
      });
      server.watcher.on('change', () => server.ws.send({ type: 'full-reload' }));
      server.middlewares.use(pagesOnRequest(server, currentRoutes));
    },
  };
  return [pages, staticHost()];
}
