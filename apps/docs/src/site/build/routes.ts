import path from 'node:path';
import { highlight } from '../code/highlight';
import { NOT_FOUND_URL, type Block, type Page, type SectionName } from '../model';
import type { Api } from './api/api.types';
import { apiContent, importLines } from './api/apiContent';
import type { DescribeExport } from './api/describeExport';
import { readDocuments, type Document } from './documents';
import { fenced, renderMarkdown, uniqueId } from './markdown';
import { inSource, readText, REPOSITORY } from './paths';
import { readTemplates, type Template } from './templates';

export interface Route {
  page: Page;
  /** The file whose default export shows the page. */
  view: string;
  document?: Document | undefined;
  /** What it documents, once `withApi` has read the types. */
  apis?: Api[] | undefined;
}

const SECTIONS: Record<SectionName, { title: string; summary: string }> = {
  guides: { title: 'Guides', summary: 'How to install, theme, style and ship an app with Lamella.' },
  components: { title: 'Components', summary: 'The themed kit, with live demos and the API of each part.' },
  hooks: { title: 'Hooks', summary: 'State, keyboard, focus and ARIA, for your own markup and CSS.' },
};

function route(view: string, page: Pick<Page, 'url' | 'title' | 'summary'> & Partial<Page>): Route {
  return {
    view: path.resolve(inSource(), view),
    page: { layout: 'wide', blocks: [], headings: [], sheets: {}, listed: [], ...page },
  };
}

function documentRoute(document: Document, urls: Map<string, string>): Route {
  const { url, title, summary, section, group } = document;
  const { blocks, headings, sheets } = renderMarkdown(document.markdown, document.file, urls);
  const page = { url, title, summary, section, group, blocks, headings, sheets, markdownUrl: `${url}index.md` };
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

function templateRoutes(template: Template): Route[] {
  const { url, title, summary, entry, files } = template;
  const markdown = files.map(({ name, text }) => `## ${name}\n\n${fenced(text, name)}`).join('\n\n');
  const { blocks, headings } = renderMarkdown(markdown, entry, new Map());
  return [
    route(entry, { url, title, summary, layout: 'bare' }),
    route('site/pages/TemplateSource.tsx', {
      url: `${url}source/`,
      title: `${title}: source`,
      summary: 'Copy these files into an app, keeping their folders, and render Template.',
      layout: 'article',
      group: 'Templates',
      blocks,
      headings,
    }),
  ];
}

/** Adds the import line and the API to the page of a component or hook. Reading types is slow, so this is apart. */
export function withApi(route: Route, describe: DescribeExport): Route {
  const { page, document } = route;
  if (!document?.documents.length) return route;
  const apis = document.documents.map((name) => describe(name, document.file));
  const { html, headings } = apiContent(apis, new Set(page.headings.map(({ id }) => id)));
  const text = importLines(apis);
  const blocks: Block[] = [
    { kind: 'code', text, html: highlight(text, 'tsx') },
    ...page.blocks,
    { kind: 'prose', html },
  ];
  return { ...route, apis, page: { ...page, blocks, headings: [...page.headings, ...headings] } };
}

/** Every page of the site. `PAGES` narrows the guides, components, hooks and templates to the addresses that match. */
export function readRoutes(): Route[] {
  const only = new RegExp(process.env.PAGES ?? '');
  const all = readDocuments();
  const urls = new Map(all.map(({ file, url }) => [file, url])).set(path.join(REPOSITORY, 'README.md'), '/');
  const documents = all.filter(({ url }) => only.test(url));
  const templates = readTemplates().filter(({ url }) => only.test(url));
  return [
    homeRoute(urls),
    ...(Object.keys(SECTIONS) as SectionName[]).map((section) => indexRoute(section, documents)),
    ...documents.map((document) => documentRoute(document, urls)),
    route('site/pages/Templates.tsx', {
      url: '/templates/',
      title: 'Templates',
      summary: 'Whole pages to start from. Each is responsive, works, and follows your theme.',
      listed: [{ title: 'Templates', pages: templates.map(({ url, title, summary }) => ({ url, title, summary })) }],
    }),
    ...templates.flatMap(templateRoutes),
    route('site/icons/IconBrowser.tsx', {
      url: '/icons/',
      title: 'Icons',
      summary: "Google's Material icons, in five styles. Choose one for its import line.",
    }),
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
  ];
}
