import { axeFindings, describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const PATIENT = { timeout: 15_000 };
const boxOf = (field, selector) => field.locator(selector).boundingBox();
const apart = (a, b) => a.x + a.width <= b.x + 0.5 || b.x + b.width <= a.x + 0.5;

describeInBrowser('Select', new URL('./Select.fixture.tsx', import.meta.url), (open) => {
  it('is filled in by keyboard, under a list as wide as itself, and reset', async () => {
    const page = await open('Form', { server: true });
    const combobox = page.locator('[role=combobox]');
    const sent = () => page.evaluate(() => new FormData(document.forms[0]).get('city'));
    await expect.poll(() => combobox.textContent(), PATIENT).toBe('Oslo');
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    const paper = page.locator('.MuiMenu-paper');
    await expect.poll(() => styleOf(paper, 'transform'), PATIENT).toBe('none');
    await expect.poll(() => styleOf(paper, 'opacity'), PATIENT).toBe('1');
    expect((await paper.boundingBox()).width).toBe(200);
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Space');
    await paper.waitFor({ state: 'detached' });
    expect([await sent(), await combobox.evaluate((element) => element.matches(':focus'))]).toEqual(['Rome', true]);
    await page.getByRole('button').click();
    expect([await sent(), await combobox.textContent()]).toEqual(['Oslo', 'Oslo']);
  });

  it('keeps an end adornment clear of the arrow, which opens the list', async () => {
    const page = await open('Adorned');
    const fields = await page.locator('.MuiTextField-root').all();
    expect(fields).toHaveLength(5);
    for (const field of fields) {
      const arrow = await boxOf(field, 'svg');
      const middle = [arrow.x + 12, arrow.y + 12];
      expect(apart(arrow, await boxOf(field, '.MuiInputAdornment-root'))).toBe(true);
      if (field === fields.at(-1)) {
        expect(await page.evaluate((point) => document.elementFromPoint(...point).localName, middle)).toBe('select');
      } else {
        await page.mouse.click(...middle);
        await page.getByRole('listbox').waitFor();
        await page.keyboard.press('Escape');
        await page.locator('.MuiMenu-root').waitFor({ state: 'detached' });
      }
    }
  });

  it('cuts a long label before the arrow', async () => {
    const page = await open('LongLabels', { server: 'only' });
    const fields = await page.locator('.MuiTextField-root').all();
    expect(fields).toHaveLength(3);
    for (const field of fields) {
      expect(apart(await boxOf(field, 'label'), await boxOf(field, 'svg'))).toBe(true);
      expect(await styleOf(field.locator('label'), 'text-overflow')).toBe('ellipsis');
    }
  });
});
