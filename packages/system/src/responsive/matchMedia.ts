export type MatchMedia = (query: string) => MediaQueryList;

/** The browser's `matchMedia`. A server has none, and neither has jsdom. */
export function windowMatchMedia(): MatchMedia | undefined {
  return typeof window === 'undefined' ? undefined : (window.matchMedia as MatchMedia | undefined);
}

/** The condition of a query, which the theme's breakpoints write as an at-rule. */
export const conditionOf = (query: string): string => query.replace(/^\s*@media\s*/, '');

/** Listens for changes, and returns the function that stops. */
export function watchMedia(list: MediaQueryList, listener: (event: MediaQueryListEvent) => void): () => void {
  if (list.addEventListener) {
    list.addEventListener('change', listener);
    return () => list.removeEventListener('change', listener);
  }
  // The stand-ins that apps put into jsdom often have only the older methods, or none.
  list.addListener?.(listener);
  return () => list.removeListener?.(listener);
}
