import { axeFindings, describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const press = (page, name) => page.getByRole('button', { name }).first().click();
const poll = (read) => expect.poll(read, { timeout: 15_000 });

/** Stops every CSS transition at a time, and measures the boxes there. */
const boxesAt = (page, time) =>
  page.evaluate((time) => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = time;
    }
    const box = (id) => document.getElementById(id).getBoundingClientRect();
    const opacity = (id) => getComputedStyle(document.getElementById(id)).opacity * 100;
    const sizes = {
      fade: opacity('fade'),
      slide: box('slide').left,
      grow: box('grow').width,
      zoom: box('zoom').width,
      tall: box('tall').height,
      wide: box('wide').width,
    };
    return Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, Math.round(size)]));
  }, time);

const HALF_WAY = { fade: 50, slide: 504, grow: 94, zoom: 50, tall: 50, wide: 50 };

describeInBrowser('Motion', new URL('./motion.fixture.tsx', import.meta.url), (open) => {
  it('animates new elements from their hidden state, and turns round without a jump', async () => {
    const page = await open('All');
    await page.clock.install();
    await press(page, 'Toggle');
    expect(await boxesAt(page, 0)).toEqual({ fade: 0, slide: 1000, grow: 75, zoom: 0, tall: 0, wide: 0 });
    expect(await boxesAt(page, 50_000)).toEqual(HALF_WAY);
    await press(page, 'Toggle');
    expect(await boxesAt(page, 0)).toEqual(HALF_WAY);
    await page.clock.fastForward(100_000);
    await poll(() => page.getByRole('status').textContent()).toBe('out out out out out out');
    expect(await page.locator('main div').count()).toBe(0);
  });

  it('does not move under reduced motion, and still calls back', async () => {
    const page = await open('All', { reducedMotion: 'reduce' });
    await press(page, 'Toggle');
    expect(await boxesAt(page, 0)).toMatchObject({ fade: 100, slide: 8, grow: 100, zoom: 100, tall: 100 });
    await poll(() => page.getByRole('status').textContent()).toBe('in in in in in in');
  });

  it('keeps an element with plain CSS until its transition ends', async () => {
    const page = await open('Presence');
    for (const status of ['entering', 'exiting']) {
      await press(page, 'Toggle');
      expect(await page.getByText('Panel').getAttribute('data-status')).toBe(status);
      await page.evaluate(() => document.getAnimations()[0].finish());
    }
    await page.getByText('Panel').waitFor({ state: 'detached' });
  });

  it.each(['GroupInSlots', 'FramerInSlots'])(
    "opens and closes a Dialog and a Snackbar with a user's own transition: %s",
    async (scene) => {
      const page = await open(scene);
      await press(page, 'Toggle');
      await poll(() => page.locator('[data-status=entered], [tabindex][style="opacity: 1;"]').count()).toBe(2);
      await page.keyboard.press('Escape');
      await poll(() => page.locator('.MuiDialog-root, .MuiSnackbar-root').count()).toBe(0);
      expect(await page.locator(':focus').textContent()).toBe('Toggle');
    },
  );

  it('puts a Snackbar in the corner where reading starts', async () => {
    const page = await open('OneSnackbar');
    expect(await axeFindings(page)).toEqual([]);
    await page.evaluate(() => (document.dir = 'rtl'));
    const { x, y, width, height } = await page.getByRole('alert').boundingBox();
    expect([x + width, y + height].map(Math.round)).toEqual([976, 676]);
  });

  it('stacks messages, and goes on counting after one is closed under the pointer', async () => {
    const page = await open('Stack');
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    for (let count = 0; count < 3; count += 1) await press(page, 'Send');
    const texts = () => page.locator('.MuiSnackbarContent-message').allTextContents();
    const after = (time) => poll(() => page.clock.runFor(time).then(texts));
    await page.getByText('Message 1').hover();
    await after(20_000).toEqual(['Message 1', 'Message 2']);
    await press(page, 'Close');
    await after(200).toEqual(['Message 2', 'Message 3']);
    expect(await page.locator(':focus').textContent()).toBe('Send');
    await page.mouse.move(900, 10);
    await after(5000).toEqual([]);
  });

  it('stays announced, and can be clicked, while a modal is open', async () => {
    const page = await open('StackOverDialog');
    await press(page, 'Send');
    await page.getByRole('region', { name: 'Notifications' }).getByText('Message 1').waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await press(page, 'Close');
    await page.getByText('Message 1').waitFor({ state: 'detached' });
    expect(await page.getByRole('dialog').count()).toBe(1);
  });
});
