import { styleOf } from '@lamella/testing/browser';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { eventually, focusedText, type Open } from './scenes';

const expectValue = (page: Page, value: string): Promise<void> =>
  eventually(() => page.locator('output').textContent()).toBe(value);
const opener = (page: Page): Locator => page.getByRole('button', { name: /^Choose/ });
const day = (page: Page, name: string): Locator => page.getByRole('gridcell', { name, exact: true });
const closed = (page: Page): Promise<void> => page.getByRole('dialog').waitFor({ state: 'detached' });

export function describeDatePickers(open: Open): void {
  describe('@mui/x-date-pickers', () => {
    it('picks by keyboard, in the field and in the calendar', async () => {
      const page = await open('DesktopDate');
      await page.getByRole('spinbutton', { name: 'Month' }).focus();
      await page.keyboard.type('07042025');
      await expectValue(page, '2025-07-04 09:30');

      await opener(page).press('Enter');
      await eventually(() => focusedText(page)).toBe('4');
      await page.keyboard.press('ArrowDown');
      await eventually(() => focusedText(page)).toBe('11');
      await page.keyboard.press('Enter');
      await expectValue(page, '2025-07-11 09:30');
      await closed(page);
      expect(await opener(page).evaluate((button) => button === document.activeElement)).toBe(true);
    });

    it("picks by mouse, with the month's name fading in its TransitionGroup", async () => {
      const page = await open('DesktopDate/branded');
      await opener(page).click();
      expect(await styleOf(day(page, '12'), 'border-top-left-radius')).toBe('4px');
      // The chosen day has the focus, and so the brand's dark shade.
      await eventually(() => styleOf(day(page, '12'), 'background-color')).toBe('rgb(0, 73, 64)');

      await page.getByRole('dialog').evaluate((dialog) =>
        dialog.addEventListener('transitionrun', ({ target }) => {
          if ((target as Element).textContent === 'April 2024') document.title = 'faded';
        }),
      );
      await page.getByRole('button', { name: 'Next month' }).click();
      await eventually(() => page.title()).toBe('faded');
      expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Next month');
      await page.getByText('March 2024').waitFor({ state: 'detached' });

      await page.getByRole('button', { name: /switch to year view/ }).click();
      await page.getByRole('radio', { name: '2026' }).click();
      await page.getByRole('radio', { name: 'May' }).click();
      await eventually(() => day(page, '20').count()).toBe(1);
      await day(page, '20').click();
      await expectValue(page, '2026-05-20 09:30');
      await closed(page);
    });

    it('picks in a dialog on a phone', async () => {
      const page = await open('DesktopDate', { hasTouch: true, isMobile: true });
      await opener(page).tap();
      await page.locator('.MuiDialog-root').waitFor();
      await day(page, '20').tap();
      await page.getByRole('button', { name: 'OK' }).tap();
      await closed(page);
      await expectValue(page, '2024-03-20 09:30');
    });

    it('picks a time from lists, by keyboard and by mouse', async () => {
      const page = await open('DesktopTime');
      await opener(page).click();
      await eventually(() => focusedText(page)).toBe('09');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await eventually(() => focusedText(page)).toBe('30');
      await page.getByRole('option', { name: '45 minutes' }).click();
      await page.getByRole('option', { name: 'PM' }).click();
      await page.getByRole('button', { name: 'OK' }).click();
      await closed(page);
      await expectValue(page, '2024-03-12 22:45');
    });

    it('takes a custom day, and a custom field of sections', async () => {
      const page = await open('CustomSections');
      await page.getByText('In sections').waitFor();
      await opener(page).click();
      await eventually(() => page.getByRole('rowgroup').getByText('T', { exact: true }).count()).toBe(2);
      await day(page, '28').click();
      await expectValue(page, '2024-03-28 09:30');
    });

    it('takes our TextField as its field', async () => {
      const page = await open('CustomInput');
      const input = page.getByRole('textbox', { name: 'Departure' });
      await input.waitFor();
      await page.keyboard.press('Tab');
      // The field selects all of its text, a moment after it gets the focus.
      const selectionEnd = () => input.evaluate((field: HTMLInputElement) => field.selectionEnd);
      await eventually(selectionEnd).toBe(10);
      await page.keyboard.press('ArrowLeft');
      await eventually(selectionEnd).toBe(2);
      await page.keyboard.press('ArrowUp');
      await expectValue(page, '2024-04-12 09:30');
      await opener(page).click();
      await day(page, '5').click();
      await eventually(() => input.inputValue()).toBe('04/05/2024');
    });
  });
}
