import type { PageLink } from '../model';

/** The parts of the site, as the header lists them. */
export const AREAS: PageLink[] = [
  { url: '/guides/', title: 'Guides' },
  { url: '/components/', title: 'Components' },
  { url: '/hooks/', title: 'Hooks' },
  { url: '/icons/', title: 'Icons' },
  { url: '/templates/', title: 'Templates' },
  { url: '/theme-builder/', title: 'Theme builder' },
];

/** The `aria-current` of a link to `url` while `currentUrl` shows. */
export function currentness(url: string, currentUrl: string): 'page' | true | undefined {
  return url === currentUrl ? 'page' : currentUrl.startsWith(url) || undefined;
}
