import { catalogueUrl, ICON_STYLES } from '../icons/catalogue';
import { readCatalogue } from './iconCatalogue';
import { llmsIndex, markdownOf } from './llms';
import type { Route } from './routes';
import { searchIndex } from './searchIndex';

/** The files beside a page's HTML, by address. */
export function filesOfPage(route: Route, routes: Route[]): Record<string, string> {
  const { page } = route;
  return {
    [`${page.url}page.json`]: JSON.stringify(page),
    ...(page.markdownUrl && { [page.markdownUrl]: markdownOf(route, routes) }),
  };
}

/** What makes each file that serves the whole site, by address. */
export function generatedFiles(routes: () => Route[]): Record<string, () => string> {
  return {
    '/search.json': () => JSON.stringify(searchIndex(routes())),
    '/llms.txt': () => llmsIndex(routes()),
    '/llms-full.txt': () =>
      routes()
        .flatMap((route, _index, all) => (route.document ? markdownOf(route, all) : []))
        .join('\n'),
    ...Object.fromEntries(
      ICON_STYLES.map((style) => [catalogueUrl(style), () => JSON.stringify(readCatalogue(style))]),
    ),
  };
}
