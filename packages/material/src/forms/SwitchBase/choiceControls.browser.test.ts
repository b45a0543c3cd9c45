import { axeFindings, describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const submitted = (page) => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
const drawn = (page) => page.locator('label:has(.Mui-checked), button.Mui-selected').allTextContents();

describeInBrowser('Choice controls', new URL('./choiceControls.fixture.tsx', import.meta.url), (open) => {
  it('are filled in and reset by the keyboard', async () => {
    const page = await open('Form');
    for (const key of 'Tab Space Tab Space Tab ArrowDown Tab Tab Enter'.split(' ')) await page.keyboard.press(key);
    expect(await submitted(page)).toEqual({ gift: 'on', size: 'l', wrap: 'box' });
    expect(await drawn(page)).toEqual(['Gift', 'Large', 'Box']);
    expect(await axeFindings(page)).toEqual([]);

    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await expect.poll(() => drawn(page)).toEqual(['Express', 'Small']);
    expect(await submitted(page)).toEqual({ express: 'on', size: 's' });
  });

  it('lead validation to the first button of a required group', async () => {
    const page = await open('Form');
    await page.getByText('Send').click();
    expect(await page.locator(':focus').textContent()).toBe('Paper');
  });

  it('do not change while read-only', async () => {
    const page = await open('Form');
    await page.getByText('Fixed').click();
    await page.keyboard.press('Space');
    await page.keyboard.press('Space');
    expect(await page.getByLabel('Fixed').isChecked()).toBe(false);
  });

  it("move a switch's thumb towards the end of the line", async () => {
    const page = await open('Directions');
    const offsets = await page
      .locator('.MuiSwitch-switchBase')
      .evaluateAll((parts) =>
        parts.map((part) => part.getBoundingClientRect().x - part.parentElement.getBoundingClientRect().x),
      );
    expect(offsets).toEqual([20, 0]);
  });

  it('an avatar replaces a picture that failed before hydration', async () => {
    const page = await open('BrokenAvatar', { server: true });
    await expect.poll(() => page.locator('.MuiAvatar-root').textContent()).toBe('T');
  });
});
