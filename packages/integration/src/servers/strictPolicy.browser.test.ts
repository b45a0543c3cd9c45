import { captureConsole } from '@lamella/testing/console';
import { bundleForBrowser, describeWithChromium, loadOnServer, styleOf } from '@lamella/testing/browser';
import { beforeAll, expect, it } from 'vitest';
import { serve } from './serve';

const FIXTURE = JSON.stringify(`${import.meta.dirname}/strictPolicy.fixture`);
const NONCE = 'c3RyaWN0';
const STRICT = `default-src 'none'; img-src data:; script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'`;

describeWithChromium('every component, under a strict Content-Security-Policy', (newPage) => {
  let server, script;
  beforeAll(async () => {
    [server, script] = await Promise.all([
      loadOnServer(`import InitColorSchemeScript from '@lamella/material/InitColorSchemeScript';
        import { renderToString } from 'react-dom/server';
        import { app } from ${FIXTURE};
        export const head = () => renderToString(<InitColorSchemeScript attribute="class" nonce="${NONCE}" />);
        export const html = () => renderToString(app('${NONCE}'));`),
      bundleForBrowser(`import { createRoot, hydrateRoot } from 'react-dom/client';
        import { flushSync } from 'react-dom';
        import { app } from ${FIXTURE};
        const root = document.getElementById('root');
        const element = app('${NONCE}');
        flushSync(() => (root.firstChild ? hydrateRoot(root, element) : createRoot(root).render(element)));`),
    ]);
  });

  it.each([
    ['in the browser alone', STRICT, () => ''],
    ['from a server', `${STRICT}; style-src-attr 'unsafe-inline'`, () => server.html()],
  ])('renders %s with no violation and no warning', async (_, policy, render) => {
    const serverWarnings = captureConsole();
    const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${server.head()}
      <div id="root">${render()}</div><script nonce="${NONCE}" src="/app.js"></script>`;
    expect(serverWarnings).toEqual([]);
    const address = await serve((request, response) => {
      if (request.url === '/app.js') return response.end(script);
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy }).end(html);
    });
    const page = await newPage({ reducedMotion: 'reduce' });
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective));
    });
    await page.goto(address);

    await page.getByText('Dark', { exact: true }).click();
    await page.getByText('Rename').click();
    expect(await styleOf(page.getByRole('dialog'), 'background-color')).toBe('rgb(18, 18, 18)');
    await page.keyboard.press('Escape');
    await page.getByLabel('City').click();
    await page.getByText('Oslo').waitFor();

    expect(await page.locator('[data-component]').count()).toBeGreaterThan(130);
    // A blocked element has no sheet.
    expect(await page.locator('style').evaluateAll((styles) => styles.filter(({ sheet }) => !sheet).length)).toBe(0);
    expect(await page.evaluate('violations')).toEqual([]);
  });
});
