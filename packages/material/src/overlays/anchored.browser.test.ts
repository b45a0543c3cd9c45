import { axeFindings, describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const button = (page, name) => page.getByRole('button', { name });
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
const eventually = (read) => expect.poll(read, { timeout: 15_000 });
const boxOf = (locator) => eventually(() => locator.boundingBox());

describeInBrowser('Popover, Popper and Tooltip', new URL('./anchored.fixture.tsx', import.meta.url), (open) => {
  it('centres a Popover by its full size while it grows, and holds the focus until Escape', async () => {
    const page = await open('Popovers');
    await button(page, 'Open').press('Enter');
    await boxOf(page.getByRole('dialog')).toEqual({ x: 350, y: 340, width: 200, height: 120 });
    expect(await focused(page)).toBe('Details');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('Inside');
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await eventually(() => focused(page)).toBe('Open');
  });

  it('keeps a Popover inside the window as that shrinks', async () => {
    const page = await open('PopoverInCorner');
    await button(page, 'Open').click();
    await boxOf(page.getByRole('dialog')).toMatchObject({ x: 784, y: 564 });
    expect(await styleOf(page.getByRole('dialog'), 'transform-origin')).toBe('156px 126px');
    await page.setViewportSize({ width: 600, height: 500 });
    await boxOf(page.getByRole('dialog')).toMatchObject({ x: 384, y: 364 });
  });

  it('flips a Popper that does not fit, and back after a scroll', async () => {
    const page = await open('Poppers');
    await button(page, 'Open').click();
    await boxOf(page.getByRole('tooltip', { name: 'top' })).toMatchObject({ x: 350, y: 480 });
    expect(await axeFindings(page)).toEqual([]);
    await page.evaluate(() => scrollTo(0, 300));
    await boxOf(page.getByRole('tooltip', { name: 'bottom' })).toMatchObject({ x: 350, y: 340 });
  });

  it('opens a Tooltip for the keyboard with its arrow on the child, and closes it on Escape', async () => {
    const page = await open('Tooltips', { server: true });
    await page.keyboard.press('Tab');
    await boxOf(page.getByRole('tooltip')).toMatchObject({ y: 340 });
    expect(await axeFindings(page)).toEqual([]);
    const arrow = await page.locator('.MuiTooltip-arrow').boundingBox();
    expect(Math.abs(arrow.x + arrow.width / 2 - 450)).toBeLessThan(1.5);
    await page.keyboard.press('Escape');
    await page.getByRole('tooltip').waitFor({ state: 'detached' });
    expect(await focused(page)).toBe('Save');
  });

  it('lets the pointer cross to a Tooltip and select its text', async () => {
    const page = await open('Tooltips');
    await button(page, 'Save').click();
    await page.getByRole('tooltip').waitFor();
    await page.clock.install();
    await page.mouse.move(450, 364, { steps: 20 });
    await page.locator('.MuiTooltip-tooltip').click({ clickCount: 3 });
    await page.clock.runFor(1000);
    expect(await page.evaluate(() => getSelection().toString().trim())).toBe('Saves the draft');
    await page.mouse.move(10, 10);
    await page.getByRole('tooltip').waitFor({ state: 'detached' });
  });

  it('closes a Tooltip on the scroll that takes its trigger from under the pointer', async () => {
    const page = await open('ScrollerInShadow');
    // Chromium sends these some time after a scroll. Other browsers wait for the pointer to move.
    await page.evaluate(() => addEventListener('mouseout', (event) => event.stopPropagation(), true));
    await button(page, 'Save').hover();
    await page.getByRole('tooltip').waitFor();
    await page.getByTestId('scroller').evaluate((scroller) => scroller.scrollTo(0, 200));
    await page.getByRole('tooltip').waitFor({ state: 'detached' });
    expect(await button(page, 'Save').getAttribute('aria-describedby')).toBeNull();
  });

  it('moves a Tooltip with the cursor', async () => {
    const page = await open('Following');
    for (const y of [305, 330]) {
      await page.mouse.move(450, y);
      await boxOf(page.getByRole('tooltip')).toMatchObject({ y });
    }
  });

  it('keeps the gap and the arrow towards the child from right to left', async () => {
    const page = await open('RightToLeft');
    expect(await styleOf(page.locator('.MuiTooltip-tooltip'), 'margin')).toBe('0px 14px 0px 0px');
    expect(await styleOf(page.locator('.MuiTooltip-arrow'), 'right')).toBe('0px');
  });

  it('places a headless popover and focuses its field without scrolling the page', async () => {
    const page = await open('Headless');
    await page.evaluate(() => scrollTo(0, 1400));
    await button(page, 'Open').click();
    await boxOf(page.getByRole('dialog')).toMatchObject({ x: 400, y: 140 });
    expect(await focused(page)).toBe('Name');
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await eventually(() => focused(page)).toBe('Open');
  });
});
