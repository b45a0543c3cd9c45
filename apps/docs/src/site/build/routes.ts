import { existsSync } from 'node:fs';
import path from 'node:path';
import { NOT_FOUND_URL, type Page, type SectionName } from '../model';
import { readDocuments, type Document } from './documents';
import { renderMarkdown, uniqueId } from './markdown';
import { filesIn, inSource, readJson, readText, REPOSITORY } from './paths';

export interface Route {
  page: Page;
  /** The file whose default export shows the page. */
  view: string;
  document?: Document | undefined;
}

const SECTIONS: Record<SectionName, { title: string; summary: string }> = {
  guides: { title: 'Guides', summary: 'How to install, theme, style and ship an app with Lamella.' },
  components: { title: 'Components', summary: 'The themed kit, with live demos and the API of each part.' },
  hooks: { title: 'Hooks', summary: 'State, keyboard, focus and ARIA, for your own markup and CSS.' },
};

function route(view: string, page: Pick<Page, 'url' | 'title' | 'summary'> & Partial<Page>): Route {
  return {
    view: inSource(view),
    page: { layout: 'wide', blocks: [], headings: [], sheets: {}, apis: [], listed: [], ...page },
  };
}

function documentRoute(document: Document, urls: Map<string, string>): Route {
  const { url, title, summary, section, group } = document;
  const { blocks, headings, sheets } = renderMarkdown(document.markdown, document.file, urls);
  const page = { url, title, summary, section, group, blocks, headings, sheets };
  return { ...route('site/pages/Article.tsx', { ...page, layout: 'article' }), document };
}

function indexRoute(section: SectionName, documents: Document[]): Route {
  const own = documents.filter((document) => document.section === section);
  const listed = [...new Set(own.map(({ group }) => group))].map((group) => ({
    title: group,
    pages: own
      .filter((document) => document.group === group)
      .map(({ url, title, summary }) => ({ url, title, summary: summary.split(/(?<=\.) (?=[A-Z])/)[0] })),
  }));
  const ids = new Set<string>();
  const headings = listed.map(({ title }) => ({ id: uniqueId(title, ids), text: title, depth: 2 }));
  const page = { ...SECTIONS[section], url: `/${section}/`, section, listed, headings };
  return route('site/pages/SectionIndex.tsx', { ...page, layout: 'article' });
}

function homeRoute(urls: Map<string, string>): Route {
  const readme = path.join(REPOSITORY, 'README.md');
  const speed = /^## Speed\n([^]*?)(?=^## |(?![^]))/m.exec(readText(readme))?.[1];
  if (!speed) throw new Error('README.md has no "## Speed" section. The home page shows it: put it back.');
  return route('site/home/Home.tsx', {
    url: '/',
    title: 'Lamella: a faster React component kit',
    summary: 'An app written for Material UI 7 runs on Lamella after a change of package name, and looks the same.',
    blocks: renderMarkdown(speed, readme, urls).blocks,
  });
}

function templateRoutes(): Route[] {
  const templates = filesIn(inSource('templates'), /^[^/]+\/Template\.tsx$/).map((file) => {
    const folder = path.dirname(file);
    const slug = path.basename(folder);
    const { title, summary } = readJson<Page>(path.join(folder, 'about.json'));
    return route(`templates/${slug}/Template.tsx`, { url: `/templates/${slug}/`, title, summary, layout: 'bare' });
  });
  const pages = templates.map(({ page: { url, title, summary } }) => ({ url, title, summary }));
  const index = route('site/pages/SectionIndex.tsx', {
    url: '/templates/',
    title: 'Templates',
    summary: 'Whole pages to start from. Each is responsive, works, and follows your theme.',
    listed: [{ title: 'Templates', pages }],
  });
  return [index, ...templates];
}

/** Every page of the site. With `only`, the guides, components, hooks and templates whose addresses match it. */
export function readRoutes(only = /./): Route[] {
  const all = readDocuments();
  const urls = new Map(all.map(({ file, url }) => [file, url])).set(path.join(REPOSITORY, 'README.md'), '/');
  const documents = all.filter(({ url }) => only.test(url));
  return [
    homeRoute(urls),
    ...(Object.keys(SECTIONS) as SectionName[]).map((section) => indexRoute(section, documents)),
    ...documents.map((document) => documentRoute(document, urls)),
    ...templateRoutes().filter(({ page }) => only.test(page.url)),
    route('builder/ThemeBuilder.tsx', {
      url: '/theme-builder/',
      title: 'Theme builder',
      summary: 'Choose colours, type and shape, check their contrast, and take the theme as code or a token file.',
    }),
    route('site/pages/NotFound.tsx', {
      url: NOT_FOUND_URL,
      title: 'Page not found',
      summary: 'Nothing is at this address. Search for what you wanted, or start from one of these pages.',
    }),
  ].filter(({ view }) => existsSync(view));
}
