import { gzipSync } from 'node:zlib';
import { axeFindings, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { describeSite } from '../testing/describeSite';

describeSite('the home page', (open) => {
  it('gives a nested theme its own colours', async () => {
    const page = await open('/');
    await page.getByRole('button', { name: 'Poster' }).click();
    const colourOf = (locator) => styleOf(locator, 'background-color');
    await expect
      .poll(() => colourOf(page.getByRole('button', { name: 'Water the beds' })), { timeout: 10_000 })
      .toBe('rgb(255, 190, 61)');
    expect(await colourOf(page.getByRole('link', { name: 'Get started' }))).toBe('rgb(0, 105, 110)');
    expect(await axeFindings(page)).toEqual([]);
  });

  it('lays the card out by its container', async () => {
    const page = await open('/', { viewport: { width: 1300, height: 700 } });
    const sideBySide = async () =>
      (await page.getByText('Warmth:').boundingBox()).y === (await page.getByText('Rain tank:').boundingBox()).y;
    expect(await sideBySide()).toBe(true);
    await page.getByRole('article').evaluate((card) => (card.style.width = '300px'));
    expect(await sideBySide()).toBe(false);
  });

  it('loads no other page, editor, index or icons', async () => {
    const page = await open('/');
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(urls.filter((url) => url.endsWith('.json'))).toEqual([]);
    let bytes = 0;
    for (const url of urls.filter((name) => name.endsWith('.js'))) {
      bytes += gzipSync(await (await page.request.get(url)).body()).length;
    }
    // The compiler alone would add some 80 kB.
    expect(bytes).toBeLessThan(190_000);
  });
});
