import { describeWithChromium } from '@lamella/testing/browser';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { APP } from '../build/paths';
import { staticHost } from '../build/staticHost';

/** Opens an address of the built site, such as `/theme-builder/`, in a clean page, and waits until it works. */
export type OpenSite = (address: string, options?: BrowserContextOptions) => Promise<Page>;

/** Waits until the page at this address has hydrated, or the router has shown it. */
export async function whenReady(page: Page, pathname = new URL(page.url()).pathname): Promise<void> {
  await page.locator(`html[data-ready="${pathname}"]`).waitFor({ state: 'attached' });
}

/** A suite on the site in `dist`. A console error, or a request to another origin, fails its test. */
export function describeSite(name: string, define: (open: OpenSite) => void): void {
  describeWithChromium(name, (newPage) => {
    let server: PreviewServer | undefined;
    const outside: string[] = [];
    beforeAll(async () => {
      server = await preview({
        root: APP,
        configFile: false,
        appType: 'mpa',
        plugins: [staticHost()],
        logLevel: 'silent',
        preview: { host: '127.0.0.1', port: 0, headers: { 'Cache-Control': 'max-age=3600' } },
      });
    });
    afterAll(() => server?.close());
    afterEach(() => expect(outside.splice(0), 'requests to other origins').toEqual([]));

    define(async (address, options) => {
      const baseURL = server!.resolvedUrls!.local[0];
      const page = await newPage({ baseURL, ...options }, (context) =>
        context.on('request', (request) => {
          if (/^http/.test(request.url()) && !request.url().startsWith(baseURL)) outside.push(request.url());
        }),
      );
      const response = await page.goto(address);
      const { pathname } = new URL(page.url());
      if (response?.ok() && pathname.endsWith('/')) await whenReady(page, pathname);
      return page;
    });
  });
}
