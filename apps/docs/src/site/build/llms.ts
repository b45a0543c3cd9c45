import path from 'node:path';
import { Marked, type Tokens } from 'marked';
import { apiMarkdown, importLines } from './api/apiContent';
import { readDemo } from './demos';
import { demoLinkOf, fenced, resolveLink } from './markdown';
import type { Route } from './routes';

/** A page as Markdown that stands alone: with its demos' code, its API, and links that are addresses. */
export function markdownOf({ page, document, apis = [] }: Route, routes: Route[]): string {
  const { file, markdown, section } = document!;
  const urls = new Map(routes.flatMap((other) => (other.document ? [[other.document.file, other.page.url]] : [])));
  const printed = new Set<string>();

  function demoCode({ href, text }: Tokens.Link): string {
    const { block, sheets } = readDemo(path.resolve(path.dirname(file), href), text, file);
    const fresh = Object.keys(sheets).filter((name) => !printed.has(name) && printed.add(name));
    const code = [
      fenced(block.source.text, href),
      ...fresh.map((name) => `\`${name}\`:\n\n${fenced(sheets[name], name)}`),
    ];
    return [`Demo: ${text}`, ...code].join('\n\n');
  }

  const body = new Marked().lexer(markdown).map((token) => {
    const demo = demoLinkOf(token);
    if (demo) return demoCode(demo) + /\n*$/.exec(token.raw)![0];
    if (token.type === 'code') return token.raw;
    return token.raw.replace(/(?<=\]\()[^)\s]+(?=\))/g, (href) => {
      const target = resolveLink(href, file, urls);
      return 'url' in target ? target.url : target.path;
    });
  });
  const parts = [
    `# ${page.title}`,
    section !== 'guides' && page.summary,
    apis.length > 0 && fenced(importLines(apis), 'imports.tsx'),
    body.join('').trim(),
    apis.length > 0 && apiMarkdown(apis),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

/** The index that llmstxt.org describes. */
export function llmsIndex(routes: Route[]): string {
  const sections = routes
    .filter(({ page }) => page.url === `/${page.section}/`)
    .map(({ page: { title, listed } }) => {
      const lines = listed
        .flatMap(({ pages }) => pages)
        .map((page) => `- [${page.title}](${page.url}index.md): ${page.summary}`);
      return `## ${title}\n\n${lines.join('\n')}`;
    });
  const about =
    'Lamella is a React component kit, independent of MUI and Google. [llms-full.txt](/llms-full.txt) has all of these pages in one file.';
  return `${['# Lamella', `> ${routes[0].page.summary}`, about, ...sections].join('\n\n')}\n`;
}
