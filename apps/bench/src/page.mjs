/** Opens an empty page in a process of its own, and runs a bundle in it. `importTime` covers compiling and running. */
export async function openPage(browser, { script, css }) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  // Only a cross-origin isolated page gets a fine clock.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', headers, body: '<!doctype html><meta charset="utf-8"><body>' }),
  );
  await page.goto('http://localhost/');
  if (css) await page.addStyleTag({ content: css });
  const importTime = await page.evaluate((text) => {
    const start = performance.now();
    document.head.append(Object.assign(document.createElement('script'), { text }));
    return performance.now() - start;
  }, script);

  return {
    page,
    importTime,
    /** Calls a method of the page's Sampler. */
    call: (method, argument) => page.evaluate(([name, value]) => window.sampler[name](value), [method, argument]),
    /** The JavaScript heap in MB, after collecting garbage. */
    async heap() {
      const session = await page.context().newCDPSession(page);
      await session.send('HeapProfiler.collectGarbage');
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
    },
    close: () => page.close(),
  };
}
