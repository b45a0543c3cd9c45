import { axeFindings, describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const button = (scope, name) => scope.getByRole('button', { name });
const hasFocus = (locator) => locator.evaluate((element) => element.getRootNode().activeElement === element);
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

async function touchScreen(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  return {
    async drag(first, ...others) {
      await send('touchStart', first);
      for (const point of others) await send('touchMove', point);
    },
    lift: () => send('touchEnd'),
  };
}

describeInBrowser('Modal', new URL('./Modal.fixture.tsx', import.meta.url), (open) => {
  it('lets Tab and a click reach their field when a blur handler renders', async () => {
    const page = await open('ChecksOnBlur');
    await page.getByLabel('Name').click();
    await page.keyboard.press('Tab');
    expect(await hasFocus(page.getByLabel('Town'))).toBe(true);
    await page.getByLabel('Name').click();
    expect(await hasFocus(page.getByLabel('Name'))).toBe(true);
  });

  it.each(['InPlace', 'InShadowRoot', 'InIframe'])('holds and returns the focus: %s', async (scene) => {
    const page = await open(scene);
    const scope = scene === 'InIframe' ? page.frameLocator('iframe') : page;
    await button(scope, 'Open').click();
    await eventually(() => hasFocus(scope.getByRole('dialog'))).toBe(true);
    await eventually(() => styleOf(scope.locator('.MuiDialog-container'), 'opacity')).toBe('1');
    expect(await button(scope, 'Open').count()).toBe(0);
    expect(await styleOf(scope.locator('body'), 'overflow')).toBe('hidden');
    expect(await axeFindings(page)).toEqual([]);

    for (const [key, target] of [
      ['Shift+Tab', button(scope, 'Done')],
      ['Tab', scope.getByRole('textbox')],
    ]) {
      await page.keyboard.press(key);
      expect(await hasFocus(target)).toBe(true);
    }
    await scope.getByText('Open').focus();
    expect(await hasFocus(scope.getByRole('dialog'))).toBe(true);

    await page.keyboard.press('Escape');
    await scope.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await hasFocus(button(scope, 'Open'))).toBe(true);
  });

  it('closes nested dialogs one by one, with the focus never hidden', async () => {
    const page = await open('Nested');
    await page.evaluate(() => {
      const check = () => (window.wasHidden ||= document.activeElement.closest('[aria-hidden="true"]') !== null);
      document.addEventListener('focusin', check, true);
      new MutationObserver(check).observe(document.body, { subtree: true, attributeFilter: ['aria-hidden'] });
    });
    for (const name of ['Open', 'More']) await button(page, name).click();
    await page.getByRole('dialog', { name: 'Details' }).waitFor();
    expect(await axeFindings(page)).toEqual([]);
    for (const name of ['More', 'Open']) {
      await page.keyboard.press('Escape');
      await eventually(() => hasFocus(button(page, name))).toBe(true);
    }
    expect(await page.evaluate(() => window.wasHidden)).toBe(false);
  });

  it.each(['', 'scrollbar-gutter: stable', 'overflow-y: scroll'])(
    'locks the page and shifts nothing, with html { %s }',
    async (css) => {
      const page = await open('LongPage');
      await page.addStyleTag({ content: `html { ${css} }` });
      const widths = () => page.evaluate(() => ['flow', 'fixed'].map((id) => document.getElementById(id).offsetWidth));
      expect(await widths()).toEqual([985, 985]);
      await button(page, 'Open').click();
      await page.getByRole('dialog').click();
      await page.keyboard.press('End');
      expect(await axeFindings(page)).toEqual([]);
      expect(await widths()).toEqual([985, 985]);
      expect(await page.evaluate(() => scrollY)).toBe(0);

      await page.keyboard.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      await eventually(widths).toEqual([985, 985]);
      await page.mouse.wheel(0, 300);
      await eventually(() => page.evaluate(() => scrollY)).toBe(300);
    },
  );

  it('swipes a drawer open, back and shut', async () => {
    const page = await open('Swipeable', { hasTouch: true });
    const finger = await touchScreen(page);
    const left = async () => (await page.getByRole('dialog').boundingBox()).x;
    await page.locator('.PrivateSwipeArea-root').waitFor();
    await finger.drag([5, 400], [60, 400], [205, 400]);
    await eventually(left).toBe(-100);
    await finger.lift();
    await eventually(left).toBe(0);
    expect(await axeFindings(page)).toEqual([]);

    await finger.drag([280, 400], [240, 400], [200, 400]);
    await eventually(left).toBe(-80);
    await finger.lift();
    await eventually(left).toBe(0);

    await finger.drag([600, 400], [400, 400], [50, 400]);
    await eventually(left).toBe(-250);
    await finger.lift();
    await page.locator('.MuiModal-hidden').waitFor({ state: 'attached' });
  });

  it('scrolls the content of a sheet instead of closing it', async () => {
    const page = await open('Sheet', { hasTouch: true });
    const finger = await touchScreen(page);
    const top = async () => (await page.getByRole('dialog').boundingBox()).y;
    await page.locator('.PrivateSwipeArea-root').waitFor();
    await finger.drag([100, 695], [100, 600], [100, 450]);
    await finger.lift();
    await eventually(top).toBe(400);

    await page.locator('#list').evaluate((list) => (list.scrollTop = 500));
    await finger.drag([100, 420], [100, 500], [100, 680]);
    await eventually(() => page.locator('#list').evaluate((list) => list.scrollTop)).toBeLessThan(500);
    expect(await top()).toBe(400);
  });
});
