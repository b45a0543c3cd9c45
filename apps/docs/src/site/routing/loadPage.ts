import { modules } from 'virtual:site';
import type { LoadedPage, Page } from '../model';
import { fetchOnce } from './fetchOnce';

/** Whether the router shows this address. A template has a document of its own. */
export const isRouted = ({ origin, pathname }: URL | Location): boolean =>
  origin === location.origin && Object.hasOwn(modules, pathname) && !/^\/templates\/[^/]+\/$/.test(pathname);

/** A page's data and code, or nothing if they cannot be had. */
export function loadPage(url: string): Promise<LoadedPage | undefined> {
  return Promise.all([fetchOnce<Page>(`${url}page.json`), modules[url]!()]).then(
    ([page, module]) => ({ page, module }),
    () => undefined,
  );
}
