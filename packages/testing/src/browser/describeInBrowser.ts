import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { bundleClient, renderOnServer } from './bundle';
import { findChromium, launchChromium, NO_CHROMIUM } from './chromium.mjs';

/** Opens a page whose console errors fail the test. */
export type NewPage = (options?: BrowserContextOptions) => Promise<Page>;

/** A suite with a Chromium. Without one it is skipped, except under CI, where it fails. */
export function describeWithChromium(name: string, define: (newPage: NewPage) => void): void {
  const skipped = !findChromium() && !process.env.CI;
  if (skipped) process.stderr.write(`Skipping "${name}". ${NO_CHROMIUM}\n`);

  describe.skipIf(skipped)(name, () => {
    let browser: Browser | undefined;
    const errors: string[] = [];
    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      await Promise.all(browser!.contexts().map((context) => context.close()));
      expect(errors.splice(0), 'errors in the page').toEqual([]);
    });

    define(async (options) => {
      const context = await browser!.newContext({ viewport: { width: 1000, height: 700 }, ...options });
      context.setDefaultTimeout(15_000);
      context.on('weberror', (error) => errors.push(error.error().message));
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      return context.newPage();
    });
  });
}

export interface SceneOptions extends BrowserContextOptions {
  /** Renders on a server first, then hydrates; with `only`, the scene's script never runs. */
  server?: boolean | 'only';
}

export type OpenScene = (scene: string, options?: SceneOptions) => Promise<Page>;

/** A suite on the components that a `*.fixture.tsx` file exports. Each opens by its name, in StrictMode. */
export function describeInBrowser(name: string, fixtureUrl: URL, define: (open: OpenScene) => void): void {
  const fixture = fileURLToPath(fixtureUrl);
  let script: Promise<string> | undefined;

  describeWithChromium(name, (newPage) =>
    define(async (scene, { server, ...options } = {}) => {
      const [page, code, markup] = await Promise.all([
        newPage(options),
        (script ??= bundleClient(fixture)),
        server ? renderOnServer(fixture, scene) : '',
      ]);
      const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>${scene}</title><link rel="icon" href="data:,">
        <body><main id="root">${markup}</main>${server === 'only' ? '' : '<script src="/scene.js"></script>'}`;
      // Every request is answered here, so a test needs no server and reaches no network.
      await page.context().route('**/*', (route) => {
        const { pathname } = new URL(route.request().url());
        if (pathname === '/scene.js')
          return route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: code });
        return pathname === `/${scene}` ? route.fulfill({ contentType: 'text/html', body: html }) : route.abort();
      });
      await page.goto(`http://localhost/${scene}`);
      return page;
    }),
  );
}
