import { describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

async function spanOf(page, id) {
  const { x, width } = await page.locator(id).evaluate((element) => element.getBoundingClientRect().toJSON());
  return [Math.round(x), Math.round(width)];
}

describeInBrowser('Grid', new URL('./grid.fixture.tsx', import.meta.url), (open) => {
  it('follows responsive columns and spacing, in nested containers too', async () => {
    const page = await open('Columns');
    await page.setViewportSize({ width: 500, height: 500 });
    expect(await spanOf(page, '#item')).toEqual([0, 67]);
    expect(await spanOf(page, '#legacy')).toEqual([-16, 104]);
    await page.setViewportSize({ width: 1000, height: 500 });
    expect(await spanOf(page, '#item')).toEqual([104, 192]);
    expect(await spanOf(page, '#nested')).toEqual([0, 88]);
    expect(await spanOf(page, '#legacy')).toEqual([0, 200]);
  });

  it('mirrors gutters from right to left', async () => {
    const page = await open('RightToLeft');
    await page.setViewportSize({ width: 500, height: 500 });
    expect(await spanOf(page, '#legacy')).toEqual([312, 104]);
  });
});
