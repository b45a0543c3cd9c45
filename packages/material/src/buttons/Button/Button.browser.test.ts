import { axeFindings, describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const save = (page) => page.getByRole('button', { name: 'Save' });
const ripples = (page) => page.locator('.MuiTouchRipple-ripple');

describeInBrowser('Button', new URL('./Button.fixture.tsx', import.meta.url), (open) => {
  it('shows focus for the keyboard only', async () => {
    const page = await open('Plain');
    await save(page).click();
    expect(await save(page).getAttribute('class')).not.toContain('Mui-focusVisible');
    await page.reload();
    await page.keyboard.press('Tab');
    await page.locator('.Mui-focusVisible .MuiTouchRipple-childPulsate').waitFor();
    expect(await axeFindings(page)).toEqual([]);
  });

  it('lets Tab go on from a button that lost the focus by loading', async () => {
    const page = await open('Saving');
    await save(page).press('Enter');
    await page.waitForFunction(() => document.querySelector(':disabled') && document.activeElement === document.body);
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('After');
  });

  it('clicks a div once for Enter and once for Space, without scrolling', async () => {
    const page = await open('OnDiv');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('status').textContent()).toBe('1');
    await page.keyboard.press('Space');
    expect(await page.getByRole('status').textContent()).toBe('2');
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  it('keeps a disabled link out of the tab order, and from navigating', async () => {
    const page = await open('DisabledLink');
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').textContent()).toBe('Next');
    await page.getByRole('link').focus();
    await page.keyboard.press('Enter');
    expect(page.url()).not.toContain('#away');
  });

  it('creates ripples on first use, overlaps them and removes them', async () => {
    const page = await open('Plain');
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    expect(await page.locator('.MuiTouchRipple-root').count()).toBe(0);
    await save(page).click({ position: { x: 10, y: 10 } });
    await save(page).click({ position: { x: 190, y: 10 } });
    const centres = await ripples(page).evaluateAll((all) =>
      all.map(({ style }) => Math.round(parseFloat(style.left) + parseFloat(style.width) / 2)),
    );
    expect(centres).toEqual([10, 190]);
    await page.clock.runFor(600);
    expect(await ripples(page).count()).toBe(0);
  });

  it('draws one ripple for a tap, though mouse events follow it', async () => {
    const page = await open('Plain', { hasTouch: true });
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await save(page).evaluate((button) => button.addEventListener('click', () => (button.dataset.clicked = 'yes')));
    await save(page).tap();
    await page.locator('[data-clicked]').waitFor();
    expect(await ripples(page).count()).toBe(1);
  });

  it.each([
    ['no-preference', true],
    ['reduce', false],
  ])('with reduced motion at %s, animates the ripple: %s', async (reducedMotion, animated) => {
    const page = await open('Plain', { reducedMotion });
    await save(page).hover();
    await page.mouse.down();
    expect((await styleOf(ripples(page), 'animation-name')) !== 'none').toBe(animated);
  });

  it('keeps its label on the baseline when an indicator appears before it', async () => {
    const labels = (await open('Baselines')).getByText('Save');
    expect((await labels.last().boundingBox()).y).toBe((await labels.first().boundingBox()).y);
  });

  it('mirrors its icon margins from right to left', async () => {
    const icon = (await open('RightToLeft')).locator('.MuiButton-startIcon');
    expect([await styleOf(icon, 'margin-left'), await styleOf(icon, 'margin-right')]).toEqual(['8px', '-4px']);
  });

  it('is styled by server markup alone', async () => {
    const page = await open('Plain', { server: 'only' });
    expect(await styleOf(save(page), 'background-color')).toBe('rgb(25, 118, 210)');
    expect(await styleOf(save(page), 'width')).toBe('200px');
  });

  it('hydrates server markup, ids included', async () => {
    const page = await open('Plain', { server: true });
    await save(page).click();
    await page.locator('.MuiTouchRipple-root').waitFor({ state: 'attached' });
    expect(await page.getByRole('progressbar', { name: 'Wait' }).count()).toBe(1);
  });
});
