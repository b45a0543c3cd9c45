import { NOT_FOUND_URL } from '../model';
import type { Entry } from '../search/search';
import type { Api } from './api/api.types';
import { apiId, memberId } from './api/apiContent';
import { summaryOf } from './markdown';
import type { Route } from './routes';

const LABELS = { components: 'Component', hooks: 'Hook', guides: 'Guide' };

function apiEntries(api: Api, { page: { url, title } }: Route): Entry[] {
  const members = api.tables
    .filter(({ folded }) => !folded)
    .flatMap((table) =>
      table.members.map((member): Entry => ({
        kind: 'member',
        label: table.title,
        url: `${url}#${memberId(api, table, member)}`,
        title: member.name,
        detail: api.name,
      })),
    );
  if (api.name === title) return members;
  const detail = summaryOf(api.description) || title;
  return [{ kind: 'export', label: 'API', url: `${url}#${apiId(api)}`, title: api.name, detail }, ...members];
}

function pageEntries(route: Route): Entry[] {
  const { url, title, summary, headings } = route.page;
  const label = route.document ? LABELS[route.document.section] : 'Page';
  const written = route.document ? headings.filter(({ id }) => !/^api(-|$)/.test(id)) : [];
  return [
    { kind: 'page', label, url, title, detail: summary },
    ...written.map(({ id, text }): Entry => ({
      kind: 'heading',
      label,
      url: `${url}#${id}`,
      title: text,
      detail: title,
    })),
    ...(route.apis ?? []).flatMap((api) => apiEntries(api, route)),
  ];
}

/** Every page, heading, export and prop. Guides come last, so that a component is found before the guide of its name. */
export function searchIndex(routes: Route[]): Entry[] {
  const isGuide = ({ document }: Route): number => Number(document?.section === 'guides');
  return routes
    .filter(({ page }) => page.url !== NOT_FOUND_URL && !page.url.endsWith('/source/'))
    .sort((a, b) => isGuide(a) - isGuide(b))
    .flatMap(pageEntries);
}
