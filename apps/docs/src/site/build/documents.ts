import { existsSync } from 'node:fs';
import path from 'node:path';
import type { SectionName } from '../model';
import { summaryOf } from './markdown';
import { filesIn, inSource, readJson, readText, REPOSITORY, shortPath } from './paths';

/** An export, and the module to import it from. */
export interface ExportName {
  module: string;
  name: string;
}

/** A page that is written in Markdown. */
export interface Document {
  file: string;
  url: string;
  section: SectionName;
  group: string;
  title: string;
  summary: string;
  markdown: string;
  documents: ExportName[];
}

const DEFAULT_MODULES = { components: '@lamella/material', hooks: '@lamella/base' };

const sentenceCase = (slug: string): string => slug[0].toUpperCase() + slug.slice(1).replaceAll('-', ' ');

/** Reads the `index.md` of a component or hook. */
export function parseReference(file: string, text: string, section: keyof typeof DEFAULT_MODULES): Document {
  const [, head = '', markdown] = /^---[ \t]*\n([^]*?)\n---[ \t]*(?:\n|$)([^]*)$/.exec(text) ?? [];
  const field = (name: string): string =>
    (new RegExp(`^${name}:(.*(?:\\n[ \\t]+.*)*)`, 'm').exec(head)?.[1] ?? '')
      .trim()
      .replace(/\s+/g, ' ')
      .replace(/^(['"])(.*)\1$/, '$2');
  const missing = ['title', 'summary'].filter((name) => !field(name));
  if (missing.length > 0) {
    throw new Error(
      `${shortPath(file)} has no ${missing.join(' or ')}. Begin it with front matter between two lines of ---.`,
    );
  }
  const [family, slug] = file.split(path.sep).slice(-3);
  return {
    file,
    url: `/${section}/${slug}/`,
    section,
    group: sentenceCase(family),
    title: field('title'),
    summary: summaryOf(field('summary')),
    markdown,
    documents: (field('documents').match(/[^,\s]+/g) ?? []).map((entry) => {
      const [name, module = DEFAULT_MODULES[section]] = entry.split('#').reverse();
      return { module, name };
    }),
  };
}

export function parseGuide(file: string, text: string, group: string): Document {
  const [, title, markdown] = /^\s*# (.+)\n?([^]*)$/.exec(text) ?? [];
  if (!title) throw new Error(`${shortPath(file)} has no title. Begin it with a "# " heading.`);
  const url = `/guides/${path.basename(file, '.md')}/`;
  return {
    file,
    url,
    section: 'guides',
    group,
    title: summaryOf(title),
    summary: summaryOf(markdown),
    markdown,
    documents: [],
  };
}

function readGuides(): Document[] {
  const contentsFile = inSource('content/guides/contents.json');
  const contents = existsSync(contentsFile) ? readJson<Array<{ group: string; pages: string[] }>>(contentsFile) : [];
  const groups = new Map(contents.flatMap(({ group, pages }) => pages.map((slug) => [slug, group])));
  const order = [...groups.keys()];
  const slugOf = (file: string): string => path.basename(file, '.md');
  const rank = (file: string): number => (groups.has(slugOf(file)) ? order.indexOf(slugOf(file)) : order.length);
  return filesIn(path.join(REPOSITORY, 'docs'), /^[^/]+\.md$/)
    .sort((a, b) => rank(a) - rank(b))
    .map((file) => parseGuide(file, readText(file), groups.get(slugOf(file)) ?? 'More'));
}

function readReferences(section: keyof typeof DEFAULT_MODULES): Document[] {
  return filesIn(inSource('content', section), /^[^/]+\/[^/]+\/index\.md$/)
    .map((file) => parseReference(file, readText(file), section))
    .sort((a, b) => a.group.localeCompare(b.group, 'en') || a.title.localeCompare(b.title, 'en'));
}

/** Every guide, component page and hook page, in the order of the navigation. */
export function readDocuments(): Document[] {
  const documents = [...readGuides(), ...readReferences('components'), ...readReferences('hooks')];
  for (const { url, file } of documents) {
    const first = documents.find((other) => other.url === url)!;
    if (first.file !== file) {
      throw new Error(
        `${shortPath(first.file)} and ${shortPath(file)} would both be served at ${url}. Rename one folder.`,
      );
    }
  }
  return documents;
}
