import type { ComponentType } from 'react';

/** A link to a page. */
export interface PageLink {
  url: string;
  title: string;
}

export interface Group<Link = PageLink> {
  title: string;
  pages: Link[];
}

export type SectionName = 'guides' | 'components' | 'hooks';

export interface Heading {
  id: string;
  text: string;
  depth: number;
}

export interface SourceFile {
  name: string;
  text: string;
}

export interface DemoBlock {
  kind: 'demo';
  /** The demo's key among its page's demos. */
  id: string;
  title: string;
  source: SourceFile;
  /** The names of the page's style sheets that it imports. */
  sheets: string[];
  /** The highlighted markup that it returns, where that is short. */
  excerpt?: string | undefined;
}

export type Block = { kind: 'prose'; html: string } | { kind: 'code'; html: string; text: string } | DemoBlock;

/** What the build knows of a page. It travels as JSON. */
export interface Page extends PageLink {
  summary: string;
  /** `article` has the navigation and contents beside it, `wide` only the header and footer, and `bare` nothing. */
  layout: 'article' | 'wide' | 'bare';
  section?: SectionName | undefined;
  group?: string | undefined;
  blocks: Block[];
  headings: Heading[];
  sheets: Record<string, string>;
  /** The pages that an index lists. */
  listed: Array<Group<PageLink & { summary: string }>>;
  /** The address of its Markdown. */
  markdownUrl?: string | undefined;
}

export interface ViewProps {
  page: Page;
  demos: Record<string, ComponentType>;
}

/** A page's code. */
export interface PageModule {
  default: ComponentType<ViewProps>;
  demos?: ViewProps['demos'];
}

export interface LoadedPage {
  page: Page;
  module: PageModule;
}

export interface RenderedPage {
  head: string;
  body: string;
}

export const NOT_FOUND_URL = '/404/';

export const documentTitle = ({ url, title }: PageLink): string => (url === '/' ? title : `${title} · Lamella`);
