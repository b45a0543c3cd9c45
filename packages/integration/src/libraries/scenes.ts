import type { NewPage } from '@lamella/testing/browser';
import { build } from 'esbuild';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

/** Opens a scene of the app by its address, such as `Fleet/dark`. */
export type Open = (address: string, options?: SceneOptions) => Promise<Page>;

interface SceneOptions extends BrowserContextOptions {
  /** The warnings that the scene logs on Material UI too. */
  warns?: RegExp[];
}

export interface Bundle {
  script: string;
  /** The files that it was made from. */
  inputs: string[];
}

/** The app's development build, in which React and the libraries warn. */
export async function bundleApp(folder: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: ['src/main.tsx'],
    bundle: true,
    write: false,
    metafile: true,
    minifyWhitespace: true,
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  return { script: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

const HTML =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="root"></div><script src="/app.js"></script>';

/** Opens a scene in a page whose unexpected warnings fail the test, as its errors do. */
export async function openScene(
  newPage: NewPage,
  script: string,
  address: string,
  { warns = [], ...options }: SceneOptions = {},
): Promise<Page> {
  const page = await newPage({ locale: 'en-US', ...options });
  const warnings: string[] = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  onTestFinished(() =>
    expect(warnings, 'warnings in the page').toEqual(warns.map((text) => expect.stringMatching(text))),
  );
  await page.route('**/*', (route) =>
    route.request().url().endsWith('/app.js')
      ? route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: script })
      : route.fulfill({ contentType: 'text/html', body: HTML }),
  );
  await page.goto(`http://localhost/${address}`, { timeout: 60_000 });
  return page;
}

/** Waits for a value in the page to meet an expectation. */
export const eventually = <Value>(read: () => Promise<Value>): ReturnType<typeof expect.poll<Value>> =>
  expect.poll(read, { timeout: 15_000 });

/** The text of the focused element. */
export const focusedText = (page: Page): Promise<string | null | undefined> =>
  page.evaluate(() => document.activeElement?.textContent);
