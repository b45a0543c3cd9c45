import { describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

describeInBrowser('Layout', new URL('./layout.fixture.tsx', import.meta.url), (open) => {
  it('follows the viewport, from server markup alone', async () => {
    const page = await open('Page', { server: 'only' });
    for (const [width, margin, maxWidth] of [
      [500, '8px 0px 0px', 'none'],
      [700, '24px 0px 0px', '600px'],
      [1300, '0px 0px 0px 24px', '900px'],
    ]) {
      await page.setViewportSize({ width, height: 500 });
      expect(await styleOf(page.locator('#narrow'), 'margin')).toBe(margin);
      expect(await styleOf(page.locator('#page'), 'max-width')).toBe(maxWidth);
    }
    expect(await styleOf(page.locator('#narrow'), 'max-width')).toBe('444px');
    expect(await styleOf(page.getByRole('button', { name: 'One' }), 'border-radius')).toBe('4px 0px 0px 4px');
  });

  it('wraps a TablePagination in a narrow card, however wide the window', async () => {
    const page = await open('Cards');
    const hidden = (roots) => roots.map((root) => root.scrollWidth - root.clientWidth);
    expect(await page.locator('.MuiTablePagination-root').evaluateAll(hidden)).toEqual([0, 0, 0, 0]);
    const gapAtEnd = async (width) => {
      const card = page.getByTestId(width);
      const [outer, next] = [await card.boundingBox(), await card.getByLabel('Go to next page').boundingBox()];
      return Math.round(outer.x + outer.width - next.x - next.width);
    };
    for (const width of ['240', '320', '380', '800']) expect(await gapAtEnd(width)).toBe(2);
    expect((await page.getByTestId('800').boundingBox()).height).toBe(52);
    // The usual way to move the controls to the start.
    await page.addStyleTag({ content: '.MuiTablePagination-spacer { display: none }' });
    expect(await gapAtEnd('800')).toBeGreaterThan(300);
  });

  it('mirrors spacing and corners from right to left', async () => {
    const page = await open('RightToLeft');
    expect(await styleOf(page.locator('#narrow'), 'margin')).toBe('0px 24px 0px 0px');
    expect(await styleOf(page.getByRole('button', { name: 'One' }), 'border-radius')).toBe('0px 4px 4px 0px');
  });

  it('lets an element’s own styles beat a ScopedCssBaseline that came after them', async () => {
    const page = await open('LateBaseline');
    expect((await page.getByLabel('inside').boundingBox()).height).toBe(56);
    expect(await styleOf(page.locator('#inside'), 'font-weight')).toBe('300');
    expect(await styleOf(page.locator('#inside'), 'box-sizing')).toBe('border-box');
    expect(await styleOf(page.locator('#outside'), 'box-sizing')).toBe('content-box');
  });
});
