import { axeFindings, describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

describeInBrowser('SpeedDial', new URL('./SpeedDial.fixture.tsx', import.meta.url), (open) => {
  it('opens on focus, and closes together with a tooltip on Escape', async () => {
    const page = await open('Dial');
    await page.keyboard.press('Tab');
    await page.getByRole('button', { expanded: true }).waitFor();
    await page.keyboard.press('ArrowUp');
    await page.getByRole('tooltip', { name: 'Copy' }).waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.getByRole('tooltip').waitFor({ state: 'detached' });
    expect(await page.locator(':focus').getAttribute('aria-expanded')).toBe('false');
  });

  it('opens on one tap and closes on the next', async () => {
    const page = await open('Dial', { hasTouch: true });
    await page.getByRole('button', { expanded: false }).tap();
    await page.getByRole('button', { expanded: true }).tap();
    expect(await page.getByRole('button').getAttribute('aria-expanded')).toBe('false');
  });
});
