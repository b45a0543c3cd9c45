import { modules } from 'virtual:site';
import type { LoadedPage, Page } from '../model';

const loaded = new Map<string, Promise<LoadedPage>>();

export async function fetchJson<Data>(url: string): Promise<Data> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json() as Promise<Data>;
}

/** Whether the router shows this address. A template has a document of its own. */
export const isRouted = ({ origin, pathname }: URL | Location): boolean =>
  origin === location.origin && Object.hasOwn(modules, pathname) && !/^\/templates\/[^/]+\/$/.test(pathname);

/** A page's data and code, fetched once. */
export function loadPage(url: string): Promise<LoadedPage> {
  let result = loaded.get(url);
  if (!result) {
    result = Promise.all([fetchJson<Page>(`${url}page.json`), modules[url]!()]).then(([page, module]) => ({
      page,
      module,
    }));
    result.catch(() => loaded.delete(url));
    loaded.set(url, result);
  }
  return result;
}
