import { axeFindings } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { describeSite, whenReady } from '../testing/describeSite';

describeSite('search', (open) => {
  it('finds a component from the keyboard, losing nothing typed while it loads', async () => {
    const page = await open('/');
    await page.keyboard.type('/slider');
    await page
      .getByRole('option', { name: /^Slider .* Component$/ })
      .and(page.locator('[data-highlighted]'))
      .waitFor();
    expect(await page.getByRole('combobox').inputValue()).toBe('slider');
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await whenReady(page, '/components/slider/');
    expect(await page.locator('h1:focus').textContent()).toBe('Slider');
  });

  it("goes to a prop's row", async () => {
    const page = await open('/components/chip/');
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox').fill('chip ondelete');
    await page.getByRole('option', { name: /^onDelete Chip/ }).click();
    const row = page.locator('tr:focus');
    expect(await row.textContent()).toMatch(/^onDelete/);
    expect((await row.boundingBox()).y).toBeLessThan(600);
  });

  it('says when nothing matches, and gives the focus back', async () => {
    const page = await open('/');
    const button = page.getByRole('button', { name: 'Search' });
    for (const [query, status] of [
      ['<zzz>', 'Nothing matches “<zzz>”.'],
      ['chip', 'Enter opens'],
    ]) {
      await button.press('Enter');
      await page.getByRole('combobox').fill(query);
      await page.getByText(status).waitFor();
      await page.keyboard.press('Escape');
      await button.and(page.locator(':focus')).waitFor();
    }
  });
});
