// Starting Chromium costs two seconds of CPU and a new page one, while loading in a used page costs a fifth of that.
// So the tests of one worker share a browser, and a page is cleaned and used again where that is sure to be enough.
import type { Browser, BrowserContext, BrowserContextOptions, CDPSession, Page } from 'playwright-core';
import { launchChromium } from './chromium.mjs';

/** The members of a page that leave nothing behind, or nothing that `clean` misses. */
const HARMLESS =
  /^(then|getBy\w+|locator|frameLocator|frames|evaluate\w*|waitFor\w+|goto|goBack|reload|url|title|content|screenshot|add(Script|Style)Tag|setContent|(set)?[vV]iewportSize|emulateMedia|route|on|mouse|keyboard|touchscreen)$/;
const MOST_IDLE = 3;

/** Fewer processes, and less made anew for each load. The benchmark does without these, to time a browser as it comes. */
const FRUGAL = {
  args: ['--in-process-gpu', '--enable-features=NetworkServiceInProcess2,CDPScreenshotNewSurface'],
  disabledFeatures: ['RenderDocument', 'ProactivelySwapBrowsingInstance'],
};

let launched: Promise<Browser> | undefined;

/** The worker's Chromium. Close what you open in it. */
export function sharedChromium(): Promise<Browser> {
  return (launched ??= launchChromium(FRUGAL).then((browser) => {
    // Vitest ends a worker with this signal. On exit, Playwright ends the browser and removes its profile.
    process.once('SIGTERM', () => process.exit());
    return browser.on('disconnected', () => (launched = undefined));
  }));
}

interface Tab {
  /** The options that cannot change once its context exists. */
  kind: string;
  page: Page;
  devtools: CDPSession;
  origins: Set<string>;
}

const idle: Tab[] = [];

async function takeTab(options: BrowserContextOptions): Promise<Tab> {
  const kind = JSON.stringify(options);
  const index = idle.findIndex((tab) => tab.kind === kind && !tab.page.isClosed());
  if (index >= 0) return idle.splice(index, 1)[0];

  const context = await (await sharedChromium()).newContext(options);
  context.setDefaultTimeout(15_000);
  const page = await context.newPage();
  const origins = new Set<string>();
  page.on('framenavigated', (frame) => frame.url().startsWith('http') && origins.add(new URL(frame.url()).origin));
  return { kind, page, devtools: await context.newCDPSession(page), origins };
}

async function clean({ page, devtools, origins }: Tab): Promise<void> {
  await page.evaluate(() => {
    window.name = '';
    if (origin !== 'null') sessionStorage.clear();
  });
  await page.goto('about:blank');
  await Promise.all([
    page.mouse.move(-1, -1),
    page.unrouteAll(),
    page.context().unrouteAll(),
    page.context().clearCookies(),
    devtools.send('Page.resetNavigationHistory'),
    ...[...origins].map((origin) =>
      devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage,indexeddb' }),
    ),
  ]);
  origins.clear();
}

export interface Loan {
  page: Page;
  /** For routes, and for listeners to `console`, `weberror` and `request`: these end with the loan. */
  context: BrowserContext;
  /** Ends the loan. The page is closed unless `isSound`, and the test kept to its harmless members. */
  giveBack: (isSound: boolean) => Promise<void>;
}

/** A page that is as good as new, in a context of its own. */
export async function borrowPage(options: BrowserContextOptions = {}): Promise<Loan> {
  const {
    viewport,
    colorScheme = 'light',
    reducedMotion = 'no-preference',
    forcedColors = 'none',
    contrast = 'no-preference',
    ...fixed
  } = options;
  const tab = await takeTab(fixed);
  const { page } = tab;
  const context = page.context();
  await page.setViewportSize(viewport ?? { width: 1000, height: 700 });
  await page.emulateMedia({ colorScheme, reducedMotion, forcedColors, contrast, media: null });

  // A page without scripts cannot be asked to clean itself, and the clipboard would keep its text.
  let isSpent = fixed.javaScriptEnabled === false || 'permissions' in fixed || 'storageState' in fixed;
  const listeners: Array<Parameters<Page['off']>> = [];
  const watch = <Target extends object>(whole: Target, harmless: RegExp): Target =>
    new Proxy(whole, {
      get(target, key) {
        isSpent ||= !harmless.test(String(key));
        const value: unknown = Reflect.get(target, key);
        // A key or button may be left down.
        if (key === 'mouse' || key === 'keyboard') return watch(value as object, /^(?!down$)/);
        if (typeof value !== 'function') return value;
        return (...args: unknown[]): unknown => {
          if (key === 'on') listeners.push(args as Parameters<Page['off']>);
          const result: unknown = value.apply(target, args);
          return result === page ? lent : result;
        };
      },
    });
  const lent = watch(page, HARMLESS);

  async function giveBack(isSound: boolean): Promise<void> {
    for (const listener of listeners) page.off(...listener);
    for (const event of ['console', 'weberror', 'request']) context.removeAllListeners(event);
    if (!isSound || isSpent || context.pages().length !== 1 || tab.origins.size > 1) return context.close();
    await clean(tab);
    if (idle.push(tab) > MOST_IDLE) await idle.shift()!.page.context().close();
  }
  return { page: lent, context, giveBack };
}
