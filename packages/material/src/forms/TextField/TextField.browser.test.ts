import { axeFindings, describeInBrowser, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const field = (page, name) => page.getByRole('textbox', { name });
const label = (page, name) => page.locator('label', { hasText: name });
const heightOf = (locator) => locator.evaluate((element) => element.offsetHeight);
const PATIENT = { timeout: 15_000 };

describeInBrowser('TextField', new URL('./TextField.fixture.tsx', import.meta.url), (open) => {
  it('grows with its text up to maxRows, and shrinks with its label on reset', async () => {
    const page = await open('Fields', { server: true });
    const notes = field(page, 'Notes');
    await expect.poll(() => notes.evaluate(({ style }) => style.height), PATIENT).toBe('23px');
    await notes.fill('a\nb\n');
    expect(await heightOf(notes)).toBe(69);
    await notes.fill('a\n'.repeat(9));
    expect([await heightOf(notes), await styleOf(notes, 'overflow-y')]).toEqual([92, 'auto']);
    await page.getByRole('button').click();
    expect([await heightOf(notes), await label(page, 'Notes').getAttribute('data-shrink')]).toEqual([23, 'false']);
    expect(await axeFindings(page)).toEqual([]);
  });

  it('fits text that a script sets, and again when it gets narrower', async () => {
    const page = await open('Fields');
    const notes = field(page, 'Notes');
    await notes.evaluate((element) => (element.value = 'word '.repeat(6)));
    expect(await heightOf(notes)).toBe(23);
    await page.setViewportSize({ width: 400, height: 700 });
    await expect.poll(() => heightOf(notes), PATIENT).toBeGreaterThan(23);
  });

  it('lifts its label over an autofilled value that scripts cannot see', async () => {
    const page = await open('Fields');
    const devtools = await page.context().newCDPSession(page);
    const { root } = await devtools.send('DOM.getDocument');
    const { nodeId } = await devtools.send('DOM.querySelector', { nodeId: root.nodeId, selector: '[placeholder]' });
    await devtools.send('CSS.enable');
    for (const forcedPseudoClasses of [['autofill'], []]) {
      await devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses });
      await expect
        .poll(() => label(page, 'Email').getAttribute('data-shrink'), PATIENT)
        .toBe(String(forcedPseudoClasses.length > 0));
    }
  });

  it('is laid out by server markup alone, and mirrored from right to left', async () => {
    const page = await open('RightToLeft', { server: 'only' });
    expect(await styleOf(page.locator('.MuiInput-root'), 'margin-top')).toBe('16px');
    for (const name of ['City', 'Notes']) {
      const [text, input] = await Promise.all([label(page, name).boundingBox(), field(page, name).boundingBox()]);
      expect(text.x + text.width).toBeCloseTo(input.x + input.width, 0);
    }
  });

  it('submits the clamped number on Enter, and no form with text that is not one', async () => {
    const page = await open('Numbers');
    const count = page.getByRole('spinbutton');
    await count.fill('9');
    await count.press('Enter');
    expect(await page.getByRole('status').textContent()).toBe('5');
    await count.fill('1,5');
    await count.press('Enter');
    expect(await page.getByRole('status').textContent()).toBe('5');
    await page.getByText('Enter a number.').waitFor();
  });

  it('steps to the limit while a stepper is held', async () => {
    const page = await open('Numbers');
    await page.getByRole('button', { name: 'Increase' }).hover();
    await page.mouse.down();
    await expect.poll(() => page.getByRole('spinbutton').inputValue(), PATIENT).toBe('5');
    await page.mouse.up();
    await page.getByRole('button', { name: 'Decrease' }).click();
    expect(await page.getByRole('spinbutton').inputValue()).toBe('4');
    expect(await axeFindings(page)).toEqual([]);
  });
});
