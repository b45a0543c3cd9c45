import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { normalizePath, type Plugin } from 'vite';
import { pagesOnRequest } from './devServer';
import { APP, inSource, REPOSITORY } from './paths';
import type { Prerendered } from './prerender';
import { readRoutes, type Route } from './routes';
import { staticHost } from './staticHost';
import { virtualModule } from './virtualModules';
import { writeSite } from './writeSite';

const CONTENT = normalizePath(inSource('content'));

/** Reading the types and rendering take as long as bundling does, so they get a thread of their own. */
async function prerenderInWorker(): Promise<Prerendered> {
  const [prerendered] = await once(
    new Worker(inSource('site/build/worker.mjs'), { workerData: { root: APP } }),
    'message',
  );
  return prerendered;
}

/** Builds the site as static pages, or renders them on request in development. */
export function site(): Plugin[] {
  let routes: Route[] | undefined;
  const currentRoutes = (): Route[] => (routes ??= readRoutes());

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
      const { client } = builder.environments;
      const [prerendered] = await Promise.all([prerenderInWorker(), builder.build(client)]);
      writeSite(path.resolve(client.config.root, client.config.build.outDir), prerendered);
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
