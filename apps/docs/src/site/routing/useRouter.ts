import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { documentTitle, type LoadedPage } from '../model';
import { isRouted, loadPage } from './loadPage';

/** The address of the link under an event, if the router can show it. */
function routeOf({ target }: Event): URL | undefined {
  const link = target instanceof Element ? target.closest('a[href]') : null;
  if (!(link instanceof HTMLAnchorElement) || link.target || link.hasAttribute('download')) return undefined;
  const url = new URL(link.href);
  return isRouted(url) ? url : undefined;
}

/** Does what a page load would: moves the focus and the scroll position to the start, or to the named heading. */
function arrive(hash: string, scrollTop: number | undefined): void {
  const anchor = document.getElementById(hash.slice(1));
  anchor?.closest('details')?.setAttribute('open', '');
  const start = anchor ?? document.querySelector<HTMLElement>('main h1');
  if (start && !start.hasAttribute('tabindex')) start.tabIndex = -1;
  start?.focus({ preventScroll: true });
  if (anchor && scrollTop === undefined) anchor.scrollIntoView();
  else window.scrollTo(0, scrollTop ?? 0);
}

const NAVIGATE = 'site:navigate';

/** Goes to an address of the site, as a link would. */
export function navigate(address: string): void {
  const url = new URL(address, location.href);
  if (isRouted(url)) window.dispatchEvent(new CustomEvent(NAVIGATE, { detail: url }));
  else location.assign(url);
}

/** Follows every plain link to a page of the site without loading a new document. */
export function useRouter(first: LoadedPage): { current: LoadedPage; pending: boolean } {
  const [current, setCurrent] = useState(first);
  const [pending, setPending] = useState(false);

  useEffect(() => {
    const scrollTops = new Map<string, number>();
    let shownPath = location.pathname;
    let latest: URL | undefined;

    async function show(url: URL, push: boolean): Promise<void> {
      latest = url;
      onScroll();
      const scrollTop = push ? undefined : scrollTops.get(url.href);
      setPending(true);
      const next = await loadPage(url.pathname);
      if (latest !== url) return;
      setPending(false);
      // The files may have been replaced by a newer build's, so the browser gets its turn.
      if (!next) return push ? location.assign(url) : location.reload();
      if (push && url.href !== location.href) history.pushState(null, '', url);
      shownPath = url.pathname;
      document.title = documentTitle(next.page);
      flushSync(() => setCurrent(next));
      arrive(url.hash, scrollTop);
    }

    function stay(): void {
      latest = undefined;
      setPending(false);
    }

    function onClick(event: MouseEvent): void {
      const url = routeOf(event);
      const modified = event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
      if (!url || modified || event.defaultPrevented) return;
      // The browser itself follows an anchor within the page, or a new query.
      if (url.pathname === shownPath && (url.href.includes('#') || url.search !== location.search)) return stay();
      event.preventDefault();
      void show(url, true);
    }

    function onPopState(): void {
      if (location.pathname === shownPath) stay();
      else if (isRouted(location)) void show(new URL(location.href), false);
      else location.reload();
    }

    function prefetch(event: Event): void {
      const url = routeOf(event);
      if (url && url.pathname !== shownPath) void loadPage(url.pathname);
    }

    function onScroll(): void {
      if (location.pathname === shownPath) scrollTops.set(location.href, scrollY);
    }

    const listening = new AbortController();
    const options = { signal: listening.signal };
    window.addEventListener('click', onClick, options);
    window.addEventListener(NAVIGATE, (event) => void show((event as CustomEvent<URL>).detail, true), options);
    window.addEventListener('pointerdown', prefetch, options);
    window.addEventListener('popstate', onPopState, options);
    window.addEventListener('scroll', onScroll, options);
    return () => listening.abort();
  }, []);

  return { current, pending };
}
