import { axeFindings, describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const eventually = (read) => expect.poll(read, { interval: 150, timeout: 15_000 });

const isWhollyShown = (tab) =>
  tab.evaluate((element) => {
    const inner = element.getBoundingClientRect();
    const outer = element.closest('.MuiTabs-scroller').getBoundingClientRect();
    return (
      Math.max(outer.left - inner.left, inner.right - outer.right, outer.top - inner.top, inner.bottom - outer.bottom) <
      1
    );
  });

const indicatorError = (page, sides = ['left', 'right']) =>
  page.evaluate((names) => {
    const [line, tab] = ['.MuiTabs-indicator', '[aria-selected=true]'].map((selector) =>
      document.querySelector(selector).getBoundingClientRect(),
    );
    return Math.max(...names.map((side) => Math.abs(line[side] - tab[side])));
  }, sides);

describeInBrowser('Tabs', new URL('./Tabs.fixture.tsx', import.meta.url), (open) => {
  it.each([
    ['LastSelected', { server: true }],
    ['RightToLeft', { reducedMotion: 'reduce' }],
    ['Vertical', { reducedMotion: 'reduce' }],
    ['CollapsingButtons', {}],
  ])('%s shows the last tab wholly beside the buttons, which scroll freely', async (scene, options) => {
    const page = await open(scene, options);
    const back = page.locator('.MuiTabs-scrollButtons').first();
    await back.waitFor();
    await eventually(() => isWhollyShown(page.getByRole('tab').last())).toBe(true);
    await eventually(() => indicatorError(page, scene === 'Vertical' ? ['top', 'bottom'] : undefined)).toBeLessThan(
      0.5,
    );

    await eventually(async () => {
      await back.dispatchEvent('click');
      return isWhollyShown(page.getByRole('tab').first());
    }).toBe(true);
    await page.locator('.MuiTabs-scrollButtons.Mui-disabled:first-child').waitFor({ state: 'attached' });
    expect(await isWhollyShown(page.getByRole('tab').last())).toBe(false);
  });

  it('places the indicator and scrolls when a hidden panel is shown', async () => {
    const page = await open('Hidden');
    await page.locator('.MuiTabs-indicator').waitFor({ state: 'attached' });
    await page.locator('#panel').evaluate((panel) => panel.removeAttribute('hidden'));
    await page.locator('.MuiTabs-indicator').waitFor();
    expect(await indicatorError(page)).toBeLessThan(0.5);
    await eventually(() => isWhollyShown(page.getByRole('tab', { selected: true }))).toBe(true);
    expect(await axeFindings(page)).toEqual([]);
  });

  it('follows the selection and a growing label, under a transform', async () => {
    const page = await open('Scaled');
    await page.getByRole('tab', { selected: true }).focus();
    await page.keyboard.press('End');
    await page.keyboard.press('Enter');
    await page
      .getByRole('tab')
      .first()
      .evaluate((tab) => void (tab.style.width = '300px'));
    await eventually(() => indicatorError(page)).toBeLessThan(0.5);
    await eventually(() => isWhollyShown(page.getByRole('tab', { name: '20', selected: true }))).toBe(true);
  });
});
