import type { RenderedPage } from '../model';
import type * as Server from '../server';
import { createDescriber } from './api/describeExport';
import { filesOfPage, generatedFiles } from './generatedFiles';
import { readRoutes, withApi } from './routes';
import { moduleOf } from './virtualModules';

export interface Prerendered {
  /** Each page, with the id of the module that has its code. */
  pages: Array<RenderedPage & { url: string; module: string }>;
  /** The text of every other file, by address. */
  files: Record<string, string>;
}

/** Makes all of the site but the browser's scripts. */
export async function prerender({ renderPage }: typeof Server): Promise<Prerendered> {
  const found = readRoutes();
  const describe = createDescriber(() => found);
  const routes = found.map((route) => withApi(route, describe));

  const result: Prerendered = { pages: [], files: {} };
  for (const [url, generate] of Object.entries(generatedFiles(() => routes))) result.files[url] = generate();
  for (const route of routes) {
    const { url } = route.page;
    const rendered = await renderPage(route.page).catch((cause: Error) => {
      throw new Error(`${url} could not be rendered on a server: ${cause.message}`, { cause });
    });
    result.pages.push({ ...rendered, url, module: moduleOf(route) });
    Object.assign(result.files, filesOfPage(route, routes));
  }
  return result;
}
