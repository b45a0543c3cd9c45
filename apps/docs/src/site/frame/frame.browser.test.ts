import { axeFindings, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { describeSite, whenReady } from '../testing/describeSite';

const DESKTOP = { viewport: { width: 1300, height: 700 } };
const DARK = 'rgb(14, 20, 21)';
const focusedText = (page) => page.locator(':focus').textContent();

describeSite('the frame', (open) => {
  it('changes page without loading a document, moves the focus, and restores the scroll on the way back', async () => {
    const page = await open('/components/chip/', DESKTOP);
    await page.evaluate(() => (window.sameDocument = true));
    await page.evaluate(() => scrollTo(0, 600));
    await page.getByRole('navigation', { name: 'All components' }).getByRole('link', { name: 'Badge' }).click();
    await whenReady(page, '/components/badge/');
    expect(await page.title()).toBe('Badge · Lamella');
    expect(await page.locator('h1:focus').textContent()).toBe('Badge');
    expect(await page.evaluate(() => scrollY)).toBe(0);

    await page.goBack();
    await whenReady(page, '/components/chip/');
    await expect.poll(() => page.evaluate(() => scrollY), { timeout: 10_000 }).toBe(600);
    expect(await page.evaluate(() => window.sameDocument)).toBe(true);
  });

  it('brings a heading out from under the header, and marks it in the contents', async () => {
    const page = await open('/components/chip/', DESKTOP);
    const link = page.getByRole('navigation', { name: 'On this page' }).getByRole('link', { name: 'Keyboard' });
    await link.click();
    await link.and(page.locator('[aria-current]')).waitFor();
    expect((await page.locator('#keyboard').boundingBox()).y).toBeCloseTo(76, -1);
  });

  it('starts with a skip link', async () => {
    const page = await open('/components/chip/');
    await page.keyboard.press('Tab');
    expect(await focusedText(page)).toBe('Skip to main content');
    await page.keyboard.press('Enter');
    expect(await page.locator(':focus').getAttribute('id')).toBe('main');
  });

  it('remembers dark, and shows it before the app has loaded', async () => {
    const page = await open('/');
    await page.getByRole('button', { name: 'Dark mode', pressed: false }).click();
    await page.getByRole('button', { name: 'Dark mode', pressed: true }).waitFor();
    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await page.reload();
    expect(await page.locator('html').getAttribute('data-ready')).toBeNull();
    expect(await styleOf(page.locator('body'), 'background-color')).toBe(DARK);
  });

  it('navigates by a menu on a phone', async () => {
    const page = await open('/components/chip/', { viewport: { width: 375, height: 700 } });
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    const menu = page.getByRole('dialog', { name: 'Menu' });
    await menu.waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await menu.getByRole('link', { name: 'Badge' }).click();
    await whenReady(page, '/components/badge/');
    expect(await menu.count()).toBe(0);
    expect(await focusedText(page)).toBe('Badge');
  });

  it('adds a missing slash, and answers any other address with a page that leads back', async () => {
    const page = await open('/components/chip');
    expect(page.url()).toMatch(/chip\/$/);
    const response = await page.request.get('/no/such/page/');
    expect(response.status()).toBe(404);

    // Chromium logs a 404 as an error, so the page is opened with another status.
    await page.route('**/no/such/page/', (route) => route.fulfill({ response, status: 200 }));
    await page.goto('/no/such/page/');
    await whenReady(page, '/404/');
    await page.getByRole('heading', { name: 'Page not found' }).waitFor();
    await page.getByRole('link', { name: 'All components' }).click();
    await whenReady(page, '/components/');
  });
});
