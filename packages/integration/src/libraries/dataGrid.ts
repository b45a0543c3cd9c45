import { styleOf } from '@lamella/testing/browser';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { eventually, focusedText, type Open } from './scenes';

const names = (page: Page): Promise<string[]> => page.locator('[role=gridcell][data-field=name]').allTextContents();
const firstCell = (page: Page, field: string): Locator => page.locator(`[role=gridcell][data-field=${field}]`).first();
const rootOf = (page: Page): Locator => page.locator('.MuiDataGrid-root');

async function choose(page: Page, select: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name: select }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

export function describeDataGrid(open: Open): void {
  describe('@mui/x-data-grid', () => {
    it('sorts by a header, and by the column menu from the keyboard', async () => {
      const page = await open('Fleet');
      await page.getByText('Name', { exact: true }).click();
      await eventually(() => names(page)).toEqual(['Albatross', 'Curlew', 'Dunlin', 'Eider', 'Fulmar']);

      await page.keyboard.press('Control+Enter');
      await page.locator('[role=menu]:focus').waitFor();
      await page.keyboard.press('ArrowDown');
      await eventually(() => focusedText(page)).toBe('Sort by DESC');
      await page.keyboard.press('ArrowDown');
      await eventually(() => focusedText(page)).toBe('Unsort');
      await page.keyboard.press('ArrowUp');
      await page.keyboard.press('Enter');
      await eventually(() => names(page)).toEqual(['Tern', 'Skua', 'Puffin', 'Petrel', 'Osprey']);
      await page.getByRole('menu').waitFor({ state: 'detached' });
    });

    it('filters by text and by a list of values, and hides a column', async () => {
      const page = await open('Fleet');
      await page.getByRole('button', { name: 'Filters' }).click();
      await page.getByRole('textbox', { name: 'Value' }).pressSequentially('er');
      await eventually(() => names(page)).toEqual(['Tern', 'Heron', 'Eider']);

      await choose(page, 'Column', 'Port');
      await choose(page, 'Operator', 'is any of');
      await choose(page, 'Value', 'Cork');
      await eventually(() => names(page)).toEqual(['Albatross', 'Skua', 'Osprey', 'Dunlin']);

      await page.getByRole('button', { name: 'Columns' }).click();
      await page.getByRole('checkbox', { name: 'Crew' }).click();
      await page.getByRole('columnheader', { name: 'Crew' }).waitFor({ state: 'detached' });
    });

    it('edits text, a choice and a flag', async () => {
      const page = await open('Fleet');
      const saved = () => page.locator('output').textContent();
      await firstCell(page, 'name').dblclick();
      await firstCell(page, 'name').getByRole('textbox').fill('Shearwater');
      await page.keyboard.press('Enter');
      await eventually(saved).toBe('Shearwater, 10, Bergen, docked');

      await firstCell(page, 'port').dblclick();
      await eventually(() => focusedText(page)).toBe('Bergen');
      await page.getByRole('option', { name: 'Lisbon' }).click();
      await page.getByRole('listbox').waitFor({ state: 'detached' });
      await page.locator('output').click();
      await eventually(saved).toBe('Shearwater, 10, Lisbon, docked');

      await firstCell(page, 'docked').dblclick();
      await firstCell(page, 'docked').getByRole('checkbox').uncheck();
      await page.keyboard.press('Enter');
      await eventually(saved).toBe('Shearwater, 10, Lisbon, at sea');
    });

    it('selects rows and turns pages', async () => {
      const page = await open('Fleet');
      await page.getByRole('checkbox', { name: 'Select row' }).first().click();
      await page.getByText('1 row selected').waitFor();
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Space');
      await page.getByText('2 rows selected').waitFor();
      await page.locator('[role=columnheader] input[data-indeterminate=true]').click();
      await page.getByText('12 rows selected').waitFor();

      await page.getByRole('button', { name: 'Go to next page' }).click();
      await eventually(() => names(page)).toEqual(['Fulmar', 'Puffin', 'Osprey', 'Heron', 'Curlew']);
      await choose(page, 'Rows per page', '10');
      await page.getByText('11–12 of 12').waitFor();
    });

    it('takes slots, slotProps, sx and a styled wrapper', async () => {
      const page = await open('CustomFleet');
      const checkbox = page.locator('[role=gridcell] .MuiCheckbox-root').first();
      await checkbox.click();
      await eventually(() => styleOf(checkbox, 'color')).toBe('rgb(46, 125, 50)');
      expect(await styleOf(rootOf(page), 'border-top-color')).toBe('rgb(211, 47, 47)');
      expect(await styleOf(page.getByText('Name', { exact: true }), 'font-weight')).toBe('700');
      expect(await styleOf(page.locator('[data-rowindex="1"]'), 'background-color')).toBe('rgb(238, 238, 238)');
      expect(await page.getByRole('heading').textContent()).toBe('Northern fleet');

      await page.getByRole('button', { name: 'Go to page 3' }).click();
      await eventually(() => names(page)).toEqual(['Dunlin', 'Eider']);
      await page.getByLabel('more').first().click();
      await page.getByRole('menuitem', { name: 'Sell' }).click();
      await eventually(() => names(page)).toEqual(['Eider']);
      await page.getByRole('button', { name: 'Clear' }).click();
      await page.getByText('No ships').waitFor();
    });

    it("follows the theme's overrides and default props, for itself and for our parts in it", async () => {
      const page = await open('Fleet/branded');
      expect(await styleOf(firstCell(page, 'name'), 'color')).toBe('rgb(10, 20, 90)');
      expect(await styleOf(firstCell(page, 'name'), 'height')).toBe('40px');
      expect(await styleOf(rootOf(page), 'border-top-left-radius')).toBe('12px');
      expect(await styleOf(page.getByRole('columnheader').last(), 'background-color')).toBe('rgb(224, 242, 241)');
      expect(await styleOf(page.getByText('Name', { exact: true }), 'text-transform')).toBe('uppercase');
      expect(await styleOf(page.getByText('1–5 of 12'), 'font-style')).toBe('italic');
      expect(await page.locator('.MuiCheckbox-colorSecondary').count()).toBe(6);
    });

    it('is dark by palette mode, and by colour scheme with CSS variables', async () => {
      const ink = (page: Page) => styleOf(firstCell(page, 'name'), 'color');
      const paper = (page: Page) => styleOf(rootOf(page), 'background-color');
      const dark = await open('Fleet/dark');
      expect(await ink(dark)).toBe('rgb(255, 255, 255)');

      const page = await open('Fleet/variables');
      expect([await ink(page), await paper(page)]).toEqual(['rgba(0, 0, 0, 0.87)', 'rgb(255, 255, 255)']);
      await page.emulateMedia({ colorScheme: 'dark' });
      await eventually(() => ink(page)).toBe('rgb(255, 255, 255)');
      await eventually(() => paper(page)).toBe('rgb(18, 18, 18)');
    });
  });
}
