import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describeWithChromium, styleOf } from '@lamella/testing/browser';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { exports } from '../../../material/package.json';
import { installApp } from '../harness/app';
import { componentNames } from './gallery.fixture';
import { unstyledElements } from './pageStyles';
import { startServer } from './startServer';

const names = componentNames(exports, Object.keys(createRequire(import.meta.url)('../../../material')));
const fixture = (name) => readFileSync(new URL(`./${name}.fixture.tsx`, import.meta.url), 'utf8');

const GALLERY_PAGE = `import * as root from '@lamella/material';
${names.map((name) => `import ${name} from '@lamella/material/${name}';`).join('\n')}
import { Gallery } from './gallery';
import { ignore, renderInput } from './callbacks';
const names = ${JSON.stringify(names)};
export default function Page() {
  return [root, { ${names} }].map((kit, key) => <Gallery key={key} names={names} kit={{ ...kit, ignore, renderInput }} />);
}`;

describeWithChromium('the Next.js example', (newPage) => {
  let server;
  beforeAll(async () => {
    const app = await installApp({ from: 'examples/nextjs' });
    app.write('app/gallery/page.jsx', GALLERY_PAGE);
    app.write('app/gallery/gallery.jsx', fixture('gallery'));
    app.write('app/gallery/callbacks.jsx', fixture('galleryCallbacks'));
    app.write('app/composition/page.jsx', fixture('serverComposition'));
    await app.run('next', 'build');
    server = await startServer(app, 'node_modules/next/dist/bin/next', 'start', '--hostname=127.0.0.1', '--port=0');
  });
  afterAll(async () => {
    await server?.stop();
    expect(server?.errors() ?? '').toBe('');
  });

  async function open(path, { bundles = true } = {}) {
    const page = await newPage();
    if (!bundles) await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await page.goto(server.address + path);
    // Next.js adds this element once the page has hydrated.
    if (bundles) await page.locator('next-route-announcer').waitFor({ state: 'attached' });
    return page;
  }

  it('styles the shell and the streamed list before any bundle runs', async () => {
    const page = await open('/', { bundles: false });
    await page.getByText('Sencha').waitFor();
    expect(await styleOf(page.locator('.MuiChip-root').first(), 'background-color')).toBe('rgb(0, 121, 107)');
    expect(await page.locator('main style').count()).toBe(0);
    expect(await unstyledElements(page)).toEqual([]);
  });

  it('hydrates, and shows a stored dark mode from the first frame', async () => {
    const page = await open('/');
    await page.getByText('4 min').hover();
    await page.getByRole('tooltip', { name: 'Time to steep' }).waitFor();
    await page.getByRole('button', { name: 'Dark' }).click();

    await page.addInitScript(() => {
      window.backgrounds = new Set();
      requestAnimationFrame(function note() {
        if (document.querySelector('main')) window.backgrounds.add(getComputedStyle(document.body).backgroundColor);
        requestAnimationFrame(note);
      });
    });
    await page.reload();
    await page.getByRole('button', { name: 'Dark', pressed: true }).waitFor();
    expect(await page.evaluate('[...backgrounds]')).toEqual(['rgb(18, 18, 18)']);
  });

  it('renders every component in a server component, from the root and from its path', async () => {
    const page = await open('/gallery');
    expect(names.length).toBeGreaterThan(130);
    expect(await page.locator('[data-component]').count()).toBe(names.length * 2);
    expect(await unstyledElements(page)).toEqual([]);
  });

  it.each([false, true])('sees the elements that a server component passes down (hydrated: %s)', async (bundles) => {
    const page = await open('/composition', { bundles });
    const button = page.getByRole('button', { name: 'Hover' });
    expect(await styleOf(button, 'color')).toBe('rgba(0, 150, 136, 0.5)');
    expect(await button.getAttribute('title')).toBe('Hint');
    expect(await page.locator('svg.MuiChip-icon').count()).toBe(1);
    expect(await page.getByLabel('Agree').getAttribute('name')).toBe('agree');
    expect(await page.getByText('Faded').getAttribute('style')).toContain('opacity');
    expect(await page.locator('.MuiListItemText-root .MuiTypography-root').count()).toBe(1);
    expect(await page.locator('.MuiFilledInput-root [role=combobox]').textContent()).toBe('Pear');
    expect(await page.getByText('Fruit').getAttribute('data-shrink')).toBe('true');
    expect(await styleOf(page.locator('#inner'), 'column-gap')).toBe('24px');
  });
});
