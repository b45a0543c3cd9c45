import { existsSync } from 'node:fs';
import path from 'node:path';
import { axeFindings } from '@lamella/testing/browser';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { APP, filesIn, readJson, readText } from '../build/paths';
import { describeSite, whenReady } from './describeSite';

const DIST = path.join(APP, 'dist');
const builtPages = () =>
  filesIn(DIST, /(^|\/)index\.html$/).map((file) =>
    file.slice(DIST.length, -'index.html'.length).replaceAll(path.sep, '/'),
  );

/** Runs in the page. Contrast, which is slow to measure and the same on like pages, has a test of its own. */
async function inspect() {
  const { violations } = await window.axe.run(
    { exclude: ['[data-demo]'] },
    {
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
      rules: { 'color-contrast': { enabled: false } },
      resultTypes: ['violations'],
      iframes: false,
    },
  );
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  const { scrollWidth, clientWidth } = document.documentElement;
  const count = (selector) => document.querySelectorAll(selector).length;
  const brokenWords = [...document.querySelectorAll(':is(h1, h2, h3):not([data-demo] *)')]
    .flatMap((title) => [title, ...title.querySelectorAll('*')].flatMap(({ childNodes }) => [...childNodes]))
    .flatMap((node) =>
      [...(node.nodeValue ?? '').matchAll(/\w+/g)].filter(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        return range.getClientRects().length > 1;
      }),
    );
  return {
    ids,
    links: [...document.querySelectorAll('a[href]')].map(({ href }) => href),
    faults: [
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
      ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `a second #${id}`),
      ...['h1', 'main'].filter((tag) => count(tag) !== 1).map((tag) => `${count(tag)} ${tag} elements`),
      ...brokenWords.map(([word]) => `a title breaks inside ${word}`),
      ...(scrollWidth > clientWidth ? ['scrolls sideways'] : []),
    ],
  };
}

describeSite('the built site', (open) => {
  it('has no error, broken link, finding of axe or sideways scroll on any page', { timeout: 900_000 }, async () => {
    const queue = builtPages();
    expect(queue.length).toBeGreaterThan(100);
    const seen = new Map();
    const faults = [];
    let origin;

    async function visitPages() {
      const page = await open('/404.html', { viewport: { width: 335, height: 700 } });
      origin = new URL(page.url()).origin;
      let url;
      page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(`${url} ${message.text()}`));
      page.on('pageerror', (error) => faults.push(`${url} ${error.message}`));
      await page.addInitScript(axe.source);
      while ((url = queue.shift())) {
        await page.goto(url);
        await whenReady(page);
        const found = await page.evaluate(inspect);
        seen.set(url, found);
        faults.push(...found.faults.map((fault) => `${url} ${fault}`));
      }
    }
    await Promise.all([visitPages(), visitPages()]);

    const linksIn = (text) => [...text.matchAll(/\]\((\/[^)]*)\)/g)].map(([, href]) => href);
    const sources = [
      ...[...seen].map(([url, { links }]) => [url, links]),
      ['/search.json', readJson(path.join(DIST, 'search.json')).map(({ url }) => url)],
      ['/llms.txt', linksIn(readText(path.join(DIST, 'llms.txt')))],
    ];
    for (const [source, links] of sources) {
      for (const link of new Set(links)) {
        const { pathname, hash, origin: linked } = new URL(link, origin);
        if (linked !== origin) continue;
        const exists = seen.has(pathname)
          ? !hash || seen.get(pathname).ids.includes(decodeURIComponent(hash.slice(1)))
          : path.extname(pathname) && existsSync(path.join(DIST, pathname));
        if (!exists) faults.push(`${source} links to ${pathname}${hash}`);
      }
    }
    expect(faults).toEqual([]);
  });

  it.each(['light', 'dark'])(
    'has nothing for axe on each kind of page, in %s',
    { timeout: 240_000 },
    async (colorScheme) => {
      const page = await open('/', { colorScheme, viewport: { width: 1300, height: 800 } });
      for (const url of ['/', '/components/divider/', '/hooks/', '/guides/icons/', '/icons/', '/templates/']) {
        await page.goto(url);
        await whenReady(page);
        expect(await axeFindings(page), url).toEqual([]);
      }
    },
  );

  it('reads without scripts', async () => {
    const page = await open('/404.html', { javaScriptEnabled: false });
    await page.goto('/components/chip/');
    expect(await page.title()).toBe('Chip · Lamella');
    expect((await page.locator('[data-demo] .MuiChip-sizeMedium').first().boundingBox()).height).toBe(32);
    expect(await page.getByRole('row', { name: /^variant/ }).innerText()).toMatch(/'filled' \| 'outlined'[^]*'filled'/);
  });

  it('serves each page as Markdown, with its demos and API', async () => {
    const { request } = await open('/404.html');
    expect(await (await request.get('/llms.txt')).text()).toContain('- [Chip](/components/chip/index.md): ');
    const response = await request.get('/components/chip/index.md');
    expect(response.headers()['content-type']).toContain('charset=utf-8');
    const markdown = await response.text();
    expect(markdown).toMatch(/^# Chip\n[^]*```tsx\nimport [^]*export default function[^]*\n\| `onDelete` \|/);
  });
});
