import { describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

describeInBrowser('surfaces', new URL('./surfaces.fixture.tsx', import.meta.url), (open) => {
  it("lets Tab into an Accordion's panel only while it is open", async () => {
    const page = await open('Sections');
    const focused = () => page.evaluate(() => document.activeElement.textContent);
    const first = page.getByRole('button', { name: 'First' });
    await first.press('Tab');
    expect(await focused()).toBe('Second');
    await first.press('Enter');
    await page.locator('.MuiCollapse-entered').waitFor();
    await first.press('Tab');
    expect(await focused()).toBe('Inside');
  });

  it('centres a Badge on the top corner at the end of the line', async () => {
    const page = await open('Badges');
    for (const dir of ['ltr', 'rtl']) {
      const child = await page.getByTestId(dir).boundingBox();
      const badge = await page.getByText(dir).boundingBox();
      expect(badge.x + badge.width / 2).toBeCloseTo(dir === 'ltr' ? child.x + child.width : child.x, 0);
      expect(badge.y + badge.height / 2).toBeCloseTo(child.y, 0);
    }
  });
});
