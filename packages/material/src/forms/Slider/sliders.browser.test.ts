import { axeFindings, describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const submitted = (page, name) =>
  expect.poll(() => page.evaluate((key) => new FormData(document.forms[0]).getAll(key).join(), name), {
    timeout: 10_000,
  });

async function pointOn(page, selector, across, down = 0.5) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return [x + width * across, y + height * down];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 8 });
  await page.mouse.up();
}

describeInBrowser('Slider and Rating', new URL('./sliders.fixture.tsx', import.meta.url), (open) => {
  it('drags thumbs along, past each other and upwards, and resets', async () => {
    const page = await open('Form');
    await submitted(page, 'span').toBe('20,45');
    await drag(page, await pointOn(page, '#level', 0), await pointOn(page, '#level', 0.3, 9));
    await submitted(page, 'level').toBe('0.3');
    await drag(page, await pointOn(page, '#span', 0.2), await pointOn(page, '#span', 0.8));
    await page.keyboard.press('ArrowRight');
    await submitted(page, 'span').toBe('45,90');
    await drag(page, await pointOn(page, '#height', 0.5, 0.9), await pointOn(page, '#height', 0.5, -0.5));
    await submitted(page, 'height').toBe('100');
    expect(await axeFindings(page)).toEqual([]);

    await page.getByRole('button').click();
    await submitted(page, 'level').toBe('0');
    await submitted(page, 'span').toBe('20,45');
  });

  it('commits a tap and a swipe once each', async () => {
    const page = await open('Form', { hasTouch: true });
    await page.touchscreen.tap(...(await pointOn(page, '#level', 0.2)));
    await submitted(page, 'level').toBe('0.2');
    const session = await page.context().newCDPSession(page);
    for (const [type, across] of [
      ['touchStart', 0.2],
      ['touchMove', 0.5],
      ['touchMove', 0.7],
    ]) {
      const [x, y] = await pointOn(page, '#level', across);
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await submitted(page, 'level').toBe('0.7');
    await expect.poll(() => page.locator('output').textContent(), { timeout: 10_000 }).toBe('2');
  });

  it('rates by halves, clears on a second click, and takes arrows under a resting mouse', async () => {
    const page = await open('Form');
    const point = await pointOn(page, '#score', 0.65);
    await page.mouse.click(...point);
    await submitted(page, 'score').toBe('3.5');
    await page.mouse.move(point[0] + 1, point[1]);
    await page.keyboard.press('ArrowRight');
    await submitted(page, 'score').toBe('4');
    await page.mouse.click(...(await pointOn(page, '#score', 0.77)));
    await submitted(page, 'score').toBe('');
    await page.getByRole('button').click();
    await submitted(page, 'score').toBe('1');
  });

  it('counts from the right in a right-to-left theme, with the thumb centred on its value', async () => {
    const page = await open('RightToLeft');
    const target = await pointOn(page, '#level', 0.3);
    await drag(page, await pointOn(page, '#level', 0.9), target);
    await submitted(page, 'level').toBe('0.7');
    const thumb = async () => (await pointOn(page, '#level .MuiSlider-thumb', 0.5))[0];
    await expect.poll(thumb, { timeout: 10_000 }).toBeCloseTo(target[0], 0);
    await page.mouse.click(...(await pointOn(page, '#score', 0.75)));
    await submitted(page, 'score').toBe('1.5');
  });
});
