import { axeFindings, describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const item = (page, name) => page.getByRole('menuitem', { name, exact: true });
const menu = (page, name) => page.getByRole('menu', { name });
const focused = (page) => page.evaluate(() => document.activeElement.textContent);
const grown = (page) =>
  page.waitForFunction(() => {
    const paper = document.querySelector('.MuiMenu-paper');
    return paper && getComputedStyle(paper).transform === 'none' && getComputedStyle(paper).opacity === '1';
  });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  return focused(page);
}

describeInBrowser('Menu', new URL('./Menu.fixture.tsx', import.meta.url), (open) => {
  async function openMenu(scene, options = undefined) {
    const page = await open(scene, options);
    await press(page, 'Tab', 'Enter');
    await grown(page);
    return page;
  }

  it('opens with the selected item in view, and passes over a hidden one', async () => {
    const page = await openMenu('Long');
    expect(await page.locator('.Mui-focusVisible').textContent()).toBe('Item 70');
    const [paper, selected] = [
      await page.locator('.MuiMenu-paper').boundingBox(),
      await item(page, 'Item 70').boundingBox(),
    ];
    expect(selected.y).toBeGreaterThanOrEqual(paper.y);
    expect(selected.y + selected.height).toBeLessThanOrEqual(paper.y + paper.height);
    expect(await axeFindings(page)).toEqual([]);
    expect(await press(page, 'ArrowDown')).toBe('Item 72');
    await press(page, 'Tab');
    await expect.poll(() => focused(page)).toBe('File');
  });

  it('walks through three levels by keyboard, and back to the button', async () => {
    const page = await openMenu('Nested');
    expect(await press(page, 'ArrowDown', 'ArrowRight', 'End', 'Space')).toBe('Post');
    expect(await axeFindings(page)).toEqual([]);
    expect(await press(page, 'Escape')).toBe('Social');
    expect(await press(page, 'ArrowLeft')).toBe('Share');
    expect(await press(page, 'ArrowDown', 'Enter', 'End', 'Space')).toBe('Actual size');
    expect(await page.getByRole('menuitemradio', { checked: true }).textContent()).toBe('Actual size');
    expect(await axeFindings(page)).toEqual([]);
    await press(page, 'ArrowLeft', 'ArrowUp', 'Enter', 'Enter');
    await menu(page, 'File').waitFor({ state: 'detached' });
    expect(await focused(page)).toBe('File');
  });

  it.each([
    ['Nested', 'ArrowRight'],
    ['RightToLeft', 'ArrowLeft'],
  ])('in %s, opens a submenu beside its item on %s', async (scene, key) => {
    const page = await openMenu(scene);
    await press(page, 'ArrowDown', key);
    const [share, mail] = [await item(page, 'Share').boundingBox(), await item(page, 'Mail').boundingBox()];
    expect(Math.abs(mail.y - share.y)).toBeLessThanOrEqual(1);
    const gap = scene === 'Nested' ? mail.x - share.x - share.width : share.x - mail.x - mail.width;
    expect(Math.abs(gap)).toBeLessThanOrEqual(1);
  });

  it('keeps a submenu open on a diagonal move, and gives way when the mouse rests', async () => {
    const page = await openMenu('Nested');
    // The page's clock is ours, so that a slow machine does not look like a resting mouse.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    const share = await item(page, 'Share').boundingBox();
    const start = { x: share.x + 60, y: share.y + share.height / 2 };
    async function glide(part) {
      await page.mouse.move(start.x, start.y);
      await page.clock.runFor(150);
      const end = await item(page, 'Print').boundingBox();
      for (let step = 1; step <= 10 * part; step += 1) {
        await page.mouse.move(
          start.x + ((end.x + 10 - start.x) * step) / 10,
          start.y + ((end.y + 10 - start.y) * step) / 10,
        );
        await page.clock.runFor(150);
      }
    }

    await glide(1);
    await page.clock.runFor(1000);
    expect([await focused(page), await menu(page, 'View').count()]).toEqual(['Print', 0]);

    await glide(0.4);
    expect(await menu(page, 'Share').count()).toBe(1);
    await page.clock.runFor(1000);
    await menu(page, 'View').waitFor();
    expect(await menu(page, 'Share').count()).toBe(0);
  });

  it('closes every level on a click outside', async () => {
    const page = await openMenu('Nested');
    await item(page, 'Share').click();
    await item(page, 'Social').hover();
    await item(page, 'Post').waitFor();
    await page.mouse.click(900, 600);
    await expect.poll(() => page.getByRole('menu').count()).toBe(0);
    expect(await focused(page)).toBe('File');
  });

  it('toggles under a finger, and stays on the screen of a phone', async () => {
    const page = await openMenu('Nested', { hasTouch: true, viewport: { width: 320, height: 600 } });
    const tap = (name) => item(page, name).tap({ position: { x: 10, y: 10 } });
    await tap('Share');
    const { x, width } = await menu(page, 'Share').boundingBox();
    expect(x).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(320);
    await tap('Share');
    await menu(page, 'Share').waitFor({ state: 'detached' });
    await tap('Share');
    await tap('Mail');
    await expect.poll(() => page.getByRole('menu').count()).toBe(0);
  });
});
