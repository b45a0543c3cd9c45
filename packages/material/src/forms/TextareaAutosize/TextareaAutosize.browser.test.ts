import { describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

describeInBrowser('TextareaAutosize', new URL('./TextareaAutosize.fixture.tsx', import.meta.url), (open) => {
  it('fits many fields in a few layouts, each before the layout effects around it', async () => {
    const page = await open('Many');
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    const countLayouts = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;

    for (const clicks of [1, 2]) {
      const before = await countLayouts();
      await page.getByRole('button').click();
      const seen = await page.locator('p').evaluateAll((rows) => rows.map((row) => row.dataset.seen));
      expect(seen).toEqual([...Array.from({ length: 40 }, (_, index) => `${((index % 2) + clicks) * 20}px`), '100px']);
      expect((await countLayouts()) - before).toBeLessThan(20);
    }
  });
});
