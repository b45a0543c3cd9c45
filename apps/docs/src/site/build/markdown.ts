import { existsSync } from 'node:fs';
import path from 'node:path';
import { Marked, Renderer, type Token, type Tokens } from 'marked';
import { withBreaks } from '../article/breaks';
import { escapeHtml, highlight } from '../code/highlight';
import type { Block, Heading, Page } from '../model';
import { readDemo } from './demos';
import { shortPath } from './paths';

const plainText = (tokens: Token[]): string =>
  tokens
    .map((token) => ('tokens' in token && token.tokens ? plainText(token.tokens) : 'text' in token ? token.text : ''))
    .join('');

/** A tag in a sentence is far more often a name, such as <Button>, than markup. */
const rawHtml = ({ text }: { text: string }): string =>
  /^<(\/?kbd|br ?\/?)>$/.test(text) ? text : text.startsWith('<!--') ? '' : escapeHtml(text);

/** Marked leaves the text after a tag such as <code> unescaped. `false` asks for its usual rendering. */
const rawText = (token: Tokens.Text | Tokens.Escape): string | false =>
  'escaped' in token && token.escaped ? escapeHtml(token.text) : false;

const inline = new Marked({ renderer: { html: rawHtml, text: rawText } });

export const inlineHtml = (markdown: string): string => inline.parseInline(markdown, { async: false });

/** The first paragraph, as plain text. */
export function summaryOf(markdown: string): string {
  const paragraph = new Marked().lexer(markdown).find(({ type }) => type === 'paragraph');
  return paragraph ? plainText([paragraph]).replace(/\s+/g, ' ') : '';
}

/** A file's text as a block of code, in the language of its name. */
export function fenced(text: string, name: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${path.extname(name).slice(1)}\n${text.trimEnd()}\n${fence}`;
}

/** An id by GitHub's rule, so that one link works both there and here. */
export function uniqueId(text: string, taken: Set<string>): string {
  const slug = text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
  let id = slug;
  for (let count = 1; taken.has(id); count += 1) id = `${slug}-${count}`;
  taken.add(id);
  return id;
}

/** The link that is all of a paragraph, if it leads to a demo. */
export function demoLinkOf(token: Token): Tokens.Link | undefined {
  const [link, ...others] = token.type === 'paragraph' ? token.tokens! : [];
  return link?.type === 'link' && others.length === 0 && link.href.endsWith('.tsx') ? (link as Tokens.Link) : undefined;
}

/** Where a link in `file` leads: to an address, or to a file of the repository that the site does not serve. */
export function resolveLink(href: string, file: string, urls: Map<string, string>): { url: string } | { path: string } {
  if (/^([a-z][a-z\d+.-]*:|[/#])/i.test(href)) return { url: href };
  const [relative, hash] = href.split('#');
  const target = path.resolve(path.dirname(file), relative);
  const url = urls.get(target);
  if (url) return { url: hash ? `${url}#${hash}` : url };
  // A link to nothing stays as it is, for the test of links to find.
  return existsSync(target) ? { path: shortPath(target) } : { url: href };
}

type Content = Pick<Page, 'blocks' | 'headings' | 'sheets'>;

/** Turns the Markdown of `file` into blocks. `urls` has the address of each Markdown file that is a page. */
export function renderMarkdown(markdown: string, file: string, urls: Map<string, string>): Content {
  const ids = new Set(['main', 'root', 'page-data']);
  const headings: Heading[] = [];
  const highlighted = ({ text, lang = '' }: Tokens.Code): string => highlight(text, lang.split(' ')[0]);

  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const text = plainText(tokens);
        const id = uniqueId(text, ids);
        if (depth <= 3) headings.push({ id, text, depth });
        const html = withBreaks(this.parser.parseInline(tokens));
        return `<h${depth} id="${id}">${html.includes('<a ') ? html : `<a class="self" href="#${id}">${html}</a>`}</h${depth}>`;
      },
      link({ href, tokens }) {
        const target = resolveLink(href, file, urls);
        const html = this.parser.parseInline(tokens);
        if ('url' in target) return `<a href="${escapeHtml(target.url)}">${html}</a>`;
        const named = target.path.endsWith(plainText(tokens));
        return named ? `<code>${escapeHtml(target.path)}</code>` : `${html} (<code>${escapeHtml(target.path)}</code>)`;
      },
      table(token) {
        const html = Renderer.prototype.table.call(this, token).replace(/<th( [^>]*)?><\/th>/g, '<td></td>');
        return `<div class="table" tabindex="0">${html}</div>`;
      },
      code: (token) => `<pre tabindex="0"><code>${highlighted(token)}</code></pre>`,
      html: rawHtml,
      text: rawText,
    },
  });

  const blocks: Block[] = [];
  const sheets: Page['sheets'] = {};
  for (const token of marked.lexer(markdown)) {
    const link = demoLinkOf(token);
    if (link) {
      const demo = readDemo(path.resolve(path.dirname(file), link.href), plainText(link.tokens), file);
      blocks.push(demo.block);
      Object.assign(sheets, demo.sheets);
    } else if (token.type === 'code') {
      blocks.push({ kind: 'code', html: highlighted(token as Tokens.Code), text: token.text });
    } else if (token.type !== 'space') {
      const html = marked.parser([token]);
      const last = blocks.at(-1);
      if (last?.kind === 'prose') last.html += html;
      else blocks.push({ kind: 'prose', html });
    }
  }
  return { blocks, headings, sheets };
}
