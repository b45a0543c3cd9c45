import { describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(18, 18, 18)'];
const background = (page, selector = 'body') => styleOf(page.locator(selector), 'background-color');
const modeBecomes = (page, mode) => page.getByRole('status').getByText(mode).waitFor();

describeInBrowser('colour schemes', new URL('./colorSchemes.fixture.tsx', import.meta.url), (open) => {
  it("paint in the system's or the stored mode before the app's script runs", async () => {
    const page = await open('App', { server: 'only', colorScheme: 'dark' });
    expect(await background(page)).toBe(DARK);
    expect(await background(page, 'aside')).toBe(LIGHT);
    await page.evaluate(() => localStorage.setItem('mui-mode', 'light'));
    await page.reload();
    expect(await background(page)).toBe(LIGHT);
  });

  it('never pass through another mode while hydrating, and then follow the system', async () => {
    const page = await open('App', { server: true, colorScheme: 'dark' });
    await page.addInitScript(() => {
      window.marks = [];
      const note = (records) => window.marks.push(...records.map(({ oldValue }) => oldValue));
      new MutationObserver((records) => note(records.filter(({ target }) => target.localName === 'html'))).observe(
        document,
        { subtree: true, attributeFilter: ['class'], attributeOldValue: true },
      );
    });
    await page.reload();
    await modeBecomes(page, 'system');
    expect(new Set(await page.evaluate(() => window.marks))).toEqual(new Set([null, 'dark']));
    expect(await background(page)).toBe(DARK);
    await page.emulateMedia({ colorScheme: 'light' });
    await page.locator('html.light:not(.dark)').waitFor();
    expect(await background(page)).toBe(LIGHT);
  });

  it('switch at once, in every tab', async () => {
    const page = await open('App', { server: true });
    const other = await page.context().newPage();
    await other.goto(page.url());
    await modeBecomes(other, 'system');
    expect(await background(page, 'footer')).toBe(LIGHT);
    await page.getByRole('button', { name: 'Darken' }).click();
    await modeBecomes(other, 'dark');
    for (const tab of [page, other]) {
      expect(await background(tab, 'footer')).toBe(DARK);
      expect(await background(tab, 'button')).toBe('rgb(16, 32, 48)');
    }
  });

  it("of a nested theme leave the page's color-scheme alone", async () => {
    expect(await styleOf((await open('Nested')).locator('html'), 'color-scheme')).toBe('dark');
  });
});
