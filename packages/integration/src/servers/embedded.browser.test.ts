import { describeInBrowser, styleOf } from '@lamella/testing/browser';
import { describe, expect, it } from 'vitest';

const hasFocus = (locator) => locator.evaluate((element) => element.getRootNode().activeElement === element);
const expectFocus = (locator) => expect.poll(() => hasFocus(locator), { timeout: 10_000 }).toBe(true);

async function expectBelow(popup, anchor) {
  const gap = async () => {
    const [own, other] = [await popup.boundingBox(), await anchor.boundingBox()];
    return Math.hypot(own.x - other.x, own.y - other.y - other.height);
  };
  await expect.poll(gap, { timeout: 10_000 }).toBeLessThan(2);
}

describeInBrowser('an embedded app', new URL('./embedded.fixture.tsx', import.meta.url), (open) => {
  describe.each(['ShadowRoot', 'Frame'])('in a %s', (scene) => {
    async function start() {
      const page = await open(scene, { reducedMotion: 'reduce' });
      const app = scene === 'Frame' ? page.frameLocator('iframe') : page.locator('#root > div');
      return { page, app, keyboard: page.keyboard, button: (name) => app.getByRole('button', { name }) };
    }

    it('keeps its styles to itself, and a dialog traps focus, locks scrolling and gives focus back', async () => {
      const { page, app, keyboard, button } = await start();
      const overflow = () =>
        app.getByText('Elsewhere').evaluate(({ ownerDocument }) => getComputedStyle(ownerDocument.body).overflowY);
      expect(await styleOf(button('Rename'), 'background-color')).toBe('rgb(0, 100, 0)');

      await button('Rename').click();
      const field = app.getByRole('textbox', { name: 'Name' });
      await expectFocus(field);
      expect(await styleOf(app.getByRole('dialog'), 'background-color')).toBe('rgb(255, 255, 255)');
      expect(await overflow()).toBe('hidden');
      expect(await button('Rename').count()).toBe(0);
      await keyboard.press('Tab');
      await expectFocus(button('Save'));
      await keyboard.press('Tab');
      expect(await app.locator('.MuiDialog-container').evaluate((root) => root.matches(':focus-within'))).toBe(true);

      await keyboard.press('Escape');
      await expectFocus(button('Rename'));
      await expect.poll(overflow, { timeout: 10_000 }).toBe('visible');
      expect(await page.evaluate(() => document.styleSheets.length)).toBe(0);
    });

    it('places a tooltip and a menu, and hears clicks away', async () => {
      const { app, keyboard, button } = await start();
      await button('Actions').hover();
      expect(await styleOf(app.getByRole('tooltip').getByText('More actions'), 'color')).toBe('rgb(255, 255, 255)');

      await button('Actions').click();
      await expectBelow(app.getByRole('menu'), app.getByText('Actions', { exact: true }));
      await keyboard.press('p');
      await expectFocus(app.getByRole('menuitem', { name: 'Paste' }));
      await keyboard.press('Escape');
      await expectFocus(button('Actions'));

      await button('Note').click();
      await app.getByText('Remember').click();
      expect(await app.getByText('Remember').count()).toBe(1);
      await app.getByText('Elsewhere').click();
      await app.getByText('Remember').waitFor({ state: 'detached' });
    });

    it('chooses in a Select and an Autocomplete, by mouse and by keyboard', async () => {
      const { app, keyboard } = await start();
      const fruit = app.getByRole('combobox', { name: 'Fruit' });
      await fruit.click();
      await app.getByRole('option', { name: 'Pear' }).click();
      await expectFocus(fruit);
      expect(await fruit.textContent()).toBe('Pear');
      await app.getByRole('listbox').waitFor({ state: 'detached' });
      await keyboard.press('Enter');
      await expectFocus(app.getByRole('option', { name: 'Pear' }));
      for (const key of ['ArrowUp', 'Enter']) await keyboard.press(key);
      expect(await fruit.textContent()).toBe('Apple');

      const city = app.getByRole('combobox', { name: 'City' });
      await city.click();
      await expectBelow(app.getByRole('listbox', { name: 'City' }), app.locator('.MuiAutocomplete-inputRoot'));
      await app.getByRole('option', { name: 'Paris' }).click();
      expect(await city.inputValue()).toBe('Paris');
      await city.fill('os');
      for (const key of ['ArrowDown', 'Enter']) await keyboard.press(key);
      expect(await city.inputValue()).toBe('Oslo');
    });
  });
});
