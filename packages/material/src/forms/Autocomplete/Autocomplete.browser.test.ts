import { axeFindings, describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** The highlighted option's name and place, and whether its top and bottom edges can be seen. */
const highlighted = (page) =>
  page.evaluate(() => {
    const option = document.getElementById(document.querySelector('input').getAttribute('aria-activedescendant'));
    const { left, top, bottom } = option?.getBoundingClientRect() ?? {};
    return (
      option && {
        name: option.textContent,
        position: option.getAttribute('aria-posinset'),
        marked: option.classList.contains('Mui-focused'),
        seen: [top + 2, bottom - 2].every((y) => document.elementFromPoint(left + 30, y) === option),
      }
    );
  });

const inView = (index) => ({ name: `Item ${index}`, position: String(index + 1), marked: true, seen: true });

/** The top edge of each option in view, by its index. */
const visibleTops = (page) =>
  page.getByRole('listbox').evaluate((list) => {
    const frame = list.getBoundingClientRect();
    const rows = [...list.querySelectorAll('[role="option"]')].map((option) => [
      option.dataset.optionIndex,
      option.getBoundingClientRect(),
    ]);
    const seen = rows.filter(([, box]) => box.bottom > frame.top && box.top < frame.bottom);
    return Object.fromEntries(seen.map(([index, box]) => [index, Math.round(box.top - frame.top)]));
  });

async function scrollBy(page, distance) {
  await page.getByRole('listbox').evaluate((list, top) => list.scrollBy({ top }), distance);
  await frames(page);
}

describeInBrowser('Autocomplete', new URL('./Autocomplete.fixture.tsx', import.meta.url), (open) => {
  async function opened(scene) {
    const page = await open(scene);
    await page.getByRole('combobox').click();
    await page.getByRole('listbox').waitFor();
    return page;
  }

  it.each(['Plain', 'Uneven'])('keeps the highlight of a virtual list in view: %s', async (scene) => {
    const page = await opened(scene);
    const moves = [
      ['End', 9999],
      ['ArrowDown', 0],
      ['PageDown', 5],
      ['PageDown', 10],
      ['PageDown', 15],
      ['Home', 0],
      ['ArrowUp', 9999],
      ['PageUp', 9994],
      ['PageUp', 9989],
      ['ArrowUp', 9988],
    ];
    for (const [key, index] of moves) {
      await page.keyboard.press(key);
      await expect.poll(() => highlighted(page)).toEqual(inView(index));
    }
    expect(await page.getByRole('option').count()).toBeLessThan(40);
    expect(await page.getByRole('option').first().getAttribute('aria-setsize')).toBe('10000');
    expect(await axeFindings(page)).toEqual([]);
  });

  it('opens on the value, under its group heading, and keeps it mounted when scrolled away', async () => {
    const page = await opened('Uneven');
    await expect.poll(() => highlighted(page)).toEqual(inView(6000));
    await expect(page.getByRole('group', { name: 'Group 133' }).count()).resolves.toBe(1);
    await scrollBy(page, -50_000);
    expect(await highlighted(page)).toEqual({ ...inView(6000), seen: false });
    await page.keyboard.press('ArrowDown');
    await expect.poll(() => highlighted(page)).toEqual(inView(6001));
  });

  it('moves rows of different heights by just the distance scrolled, in both directions', async () => {
    const page = await opened('Uneven');
    await frames(page);
    for (const distance of [...Array(12).fill(-150), ...Array(20).fill(150)]) {
      const before = await visibleTops(page);
      await scrollBy(page, distance);
      const after = await visibleTops(page);
      const shared = Object.keys(before).find((index) => index in after);
      expect(Math.abs(before[shared] - after[shared] - distance)).toBeLessThanOrEqual(1);
    }
  });

  it('returns to the top for a new search, and chooses by mouse', async () => {
    const page = await opened('Plain');
    await scrollBy(page, 90_000);
    await page.keyboard.type('1');
    await expect.poll(() => visibleTops(page)).toMatchObject({ 0: 8 });
    await page.getByRole('option', { name: 'Item 12', exact: true }).click();
    expect(await page.getByRole('combobox').inputValue()).toBe('Item 12');
  });

  it('holds its place and highlight as options are appended, also as it turns virtual', async () => {
    const page = await opened('Growing');
    await page.keyboard.press('End');
    await scrollBy(page, -700);
    const place = async () => [
      await visibleTops(page),
      await page.getByRole('listbox').evaluate((list) => list.scrollTop),
    ];
    const before = await place();
    for (const count of [900, 1200, 1500]) {
      await page.evaluate(() => window.more());
      await page.locator(`[data-count="${count}"]`).waitFor();
      await frames(page);
      expect(await place()).toEqual(before);
      expect(await highlighted(page)).toMatchObject({ name: 'Item 599', marked: true });
    }
    expect(await page.getByRole('option').count()).toBeLessThan(40);
  });

  it('packs small tags, and keeps the popup as wide as the field', async () => {
    const page = await opened('SmallTags');
    expect(await styleOf(page.getByRole('button', { name: 'Item 1' }), 'margin')).toBe('2px');
    await page.setViewportSize({ width: 516, height: 700 });
    await expect.poll(() => styleOf(page.locator('.MuiAutocomplete-popper'), 'width')).toBe('500px');
  });

  it("works with a user's react-window listbox", async () => {
    const page = await opened('OwnWindow');
    await page.keyboard.press('End');
    await expect.poll(() => highlighted(page)).toMatchObject({ name: 'Item 9999', marked: true, seen: true });
    expect(await page.getByRole('option').count()).toBeLessThan(40);
    await page.keyboard.press('Enter');
    expect(await page.getByRole('combobox').inputValue()).toBe('Item 9999');
  });
});
