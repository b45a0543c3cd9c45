import { fileURLToPath } from 'node:url';
import type { BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterEach, beforeAll, describe, expect } from 'vitest';
import { bundleClient, renderOnServer } from './bundle';
import { findChromium, NO_CHROMIUM } from './chromium.mjs';
import { borrowPage, sharedChromium, type Loan } from './pages';

/** Opens a page whose console errors fail the test. `prepare` may add routes and `request` listeners to its context. */
export type NewPage = (
  options?: BrowserContextOptions,
  prepare?: (context: BrowserContext) => unknown,
) => Promise<Page>;

/** A suite with a Chromium. Without one it is skipped, except under CI, where it fails. */
export function describeWithChromium(name: string, define: (newPage: NewPage) => void): void {
  const skipped = !findChromium() && !process.env.CI;
  if (skipped) process.stderr.write(`Skipping "${name}". ${NO_CHROMIUM}\n`);

  describe.skipIf(skipped)(name, () => {
    const loans: Loan[] = [];
    const errors: string[] = [];
    beforeAll(async () => void (await sharedChromium()));
    afterEach(async ({ task }) => {
      await Promise.all(loans.splice(0).map(({ giveBack }) => giveBack(task.result?.state !== 'fail')));
      expect(errors.splice(0), 'errors in the page').toEqual([]);
    });

    define(async (options, prepare) => {
      const loan = await borrowPage(options);
      loans.push(loan);
      loan.context.on('weberror', (error) => errors.push(error.error().message));
      loan.context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await prepare?.(loan.context);
      return loan.page;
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
      const [code, markup] = await Promise.all([
        (script ??= bundleClient(fixture)),
        server ? renderOnServer(fixture, scene) : '',
      ]);
      const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>${scene}</title><link rel="icon" href="data:,">
        <body><main id="root">${markup}</main>${server === 'only' ? '' : '<script src="/scene.js"></script>'}`;
      // Every request is answered here, so a test needs no server and reaches no network.
      const page = await newPage(options, (context) =>
        context.route('**/*', (route) => {
          const { pathname } = new URL(route.request().url());
          if (pathname === '/scene.js')
            return route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: code });
          return pathname === `/${scene}` ? route.fulfill({ contentType: 'text/html', body: html }) : route.abort();
        }),
      );
      await page.goto(`http://localhost/${scene}`);
      return page;
    }),
  );
}
