import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as nextTask } from 'node:timers/promises';
import { bundleForBrowser, describeWithChromium, loadOnServer, styleOf } from '@lamella/testing/browser';
import { beforeAll, describe, expect, it } from 'vitest';
import { computedLook, unstyledElements } from './pageStyles';
import { serve } from './serve';

const here = (file) => JSON.stringify(`${import.meta.dirname}/${file}`);
const HEAD = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';

describeWithChromium('rendering on a server', (newPage) => {
  let server, script;
  beforeAll(async () => {
    [server, script] = await Promise.all([
      loadOnServer(`export * from ${here('shopServer.fixture')}`),
      bundleForBrowser(`import { createRoot, hydrateRoot } from 'react-dom/client';
        import { flushSync } from 'react-dom';
        import * as scenes from ${here('shop.fixture')};
        const Scene = scenes[location.pathname.slice(1)];
        const root = document.getElementById('root');
        flushSync(() => (root.firstChild ? hydrateRoot(root, <Scene />) : createRoot(root).render(<Scene />)));
        window.started = true;`),
    ]);
  });

  async function open(scene, respond, { waitUntil = 'load', ...options } = {}) {
    const address = await serve((request, response) => {
      if (request.url === '/app.js') return response.end(script);
      response.setHeader('content-type', 'text/html').write(HEAD);
      respond(response);
    });
    const page = await newPage(options);
    await page.goto(`${address}/${scene}`, { waitUntil });
    return page;
  }

  const looks = {};
  const lookInBrowser = (scene) =>
    (looks[scene] ??= open(scene, (response) =>
      response.end('<div id="root"></div><script src="/app.js"></script>'),
    ).then(computedLook));

  const openWithoutScripts = ({ head, html }) =>
    open('', (response) => response.end(`${head}<div id="root">${html}</div>`), { javaScriptEnabled: false });

  it.each(['toString', 'extract'])('%s looks as the browser does, with scripts off', async (method) => {
    const page = await openWithoutScripts(server[method]({ scene: 'Shop' }));
    expect(await styleOf(page.getByRole('button').first(), 'background-color')).toBe('rgb(0, 100, 0)');
    expect(await computedLook(page)).toEqual(await lookInBrowser('Shop'));
  });

  it('extraction leaves no style in the markup', () => {
    expect(server.extract({ scene: 'Shop' }).html).not.toContain('<style');
  });

  describe.each([
    { scene: 'Shop', ownCache: false },
    { scene: 'Shop', ownCache: true },
    { scene: 'Bare', ownCache: true },
  ])('streaming $scene (own cache: $ownCache)', (options) => {
    it('styles each fallback and each late part, whichever comes first', async () => {
      const { pending, release } = server.holdBack('first', 'second');
      const page = await open(options.scene, (response) => server.stream({ ...options, pending }, response), {
        waitUntil: 'commit',
      });
      await page.getByText('Loading second').waitFor();
      expect(await unstyledElements(page)).toEqual([]);

      for (const name of ['first', 'second']) {
        release(name);
        await page.getByText(`Ready ${name}`).waitFor();
        expect(await unstyledElements(page)).toEqual([]);
      }
      expect(await computedLook(page)).toEqual(await lookInBrowser(options.scene));
    });

    it('loses no style with a fallback that is never sent', async () => {
      const { pending, release } = server.holdBack('first', 'second');
      const respond = async (response) => {
        server.stream({ ...options, pending }, response, { when: 'onAllReady', progressiveChunkSize: Infinity });
        await nextTask();
        ['second', 'first'].forEach(release);
      };
      const page = await open(options.scene, respond, { javaScriptEnabled: false });
      expect(await computedLook(page)).toEqual(await lookInBrowser(options.scene));
    });
  });

  it('hydrates a part that arrives after the app has started', async () => {
    const { pending, release } = server.holdBack('first', 'second');
    const page = await open(
      'Shop',
      (response) => server.stream({ scene: 'Shop', pending }, response, { bootstrapScripts: ['/app.js'] }),
      { waitUntil: 'commit' },
    );
    await page.waitForFunction('window.started');
    for (const name of ['second', 'first']) {
      release(name);
      await page.getByRole('button', { name: `${name} 0` }).click();
      await page.getByRole('button', { name: `${name} 1` }).waitFor();
    }
    expect(await page.locator('body style').count()).toBe(0);
    expect(await unstyledElements(page)).toEqual([]);
  });

  it.each([false, true])('interleaved streams keep their themes apart (own cache: %s)', async (ownCache) => {
    const colors = Array.from({ length: 12 }, (_, index) => `#0a0b${index + 10}`);
    const requests = colors.map((color) => {
      const { pending, release } = server.holdBack('first', 'second');
      const body = new PassThrough();
      server.stream({ scene: 'Shop', color, ownCache, pending }, body);
      return { release, html: text(body) };
    });
    for (const name of ['second', 'first']) {
      for (const { release } of name === 'first' ? requests : requests.toReversed()) {
        await nextTask();
        release(name);
      }
    }
    for (const [index, request] of requests.entries()) {
      const html = await request.html;
      expect(new Set(html.match(/#0a0b\d\d/g))).toEqual(new Set([colors[index]]));
      const classes = [...html.matchAll(/[" ](css-[\w-]+)"/g)].map(([, name]) => name);
      expect(classes.length).toBeGreaterThan(10);
      expect(classes.filter((name) => !html.includes(`.${name}`))).toEqual([]);
    }
  });
});
