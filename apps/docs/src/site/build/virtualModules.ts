import path from 'node:path';
import { readJson, REPOSITORY } from './paths';
import type { Route } from './routes';

const quote = JSON.stringify;

const demosOf = ({ page }: Route): string[] => page.blocks.flatMap((block) => (block.kind === 'demo' ? block.id : []));

/** The module that has a page's code. Pages without demos share their view's. */
export const moduleOf = (route: Route): string =>
  demosOf(route).length > 0 ? `virtual:page${route.page.url.slice(0, -1)}` : route.view;

function siteModule(routes: Route[]): string {
  const indexes = routes.filter(({ page }) => page.url === `/${page.section}/`);
  const navigation = Object.fromEntries(indexes.map(({ page }) => [page.section, page.listed]));
  const loaders = routes.map((route) => `${quote(route.page.url)}: () => import(${quote(moduleOf(route))})`);
  return `export const navigation = ${quote(navigation, (key, value) => (key === 'summary' ? undefined : value))};
    export const modules = { ${loaders.join(',\n')} };`;
}

function pageModule(route: Route): string {
  const demos = demosOf(route);
  return `export { default } from ${quote(route.view)};
    ${demos.map((id, index) => `import Demo${index} from ${quote(path.join(REPOSITORY, id))};`).join('\n')}
    export const demos = { ${demos.map((id, index) => `${quote(id)}: Demo${index}`).join(', ')} };`;
}

/** Entry points that are large, and so load only for a demo that imports them. */
const LARGE = /\/(locale|material3|tokenFiles)$/;
/** Entry points that do not run in a browser. */
const NOT_FOR_BROWSERS = /\/nextjs$/;

/** Every public path of the packages, for edited demos. One chunk holds most, or the build would split into hundreds. */
function packagesModule(): string {
  const specifiers = ['tokens', 'system', 'base', 'material']
    .flatMap((name) => {
      const { exports } = readJson<{ exports: Record<string, { import?: string }> }>(
        path.join(REPOSITORY, 'packages', name, 'package.json'),
      );
      return Object.keys(exports)
        .filter((entry) => exports[entry].import)
        .map((entry) => `@lamella/${name}${entry.slice(1)}`);
    })
    .filter((specifier) => !NOT_FOR_BROWSERS.test(specifier));
  const imports = specifiers.map((name, index) =>
    LARGE.test(name) ? '' : `import * as m${index} from ${quote(name)};`,
  );
  const loaders = specifiers.map(
    (name, index) => `${quote(name)}: async () => ${LARGE.test(name) ? `import(${quote(name)})` : `m${index}`}`,
  );
  return `${imports.join('\n')} export default { ${loaders.join(',\n')} };`;
}

/** The code of a `virtual:` module. */
export function virtualModule(id: string, routes: Route[]): string | undefined {
  if (id === 'virtual:site') return siteModule(routes);
  if (id === 'virtual:packages') return packagesModule();
  if (id === 'virtual:empty') return '';
  const route = routes.find((candidate) => moduleOf(candidate) === id);
  return route && pageModule(route);
}
