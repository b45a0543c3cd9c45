import { axeFindings } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { describeSite } from './describeSite';

describeSite('the gallery and the headless page', (open) => {
  it('links to the gallery, whose first stop is a skip link', async () => {
    const page = await open('/');
    await page.getByRole('contentinfo').getByRole('link', { name: 'Gallery' }).click();
    await page.locator('#gallery').waitFor();
    const skipLink = page.getByText('Skip to main content');
    expect((await skipLink.boundingBox()).width).toBe(1);
    await page.keyboard.press('Tab');
    expect((await skipLink.boundingBox()).width).toBeGreaterThan(100);
    await page.keyboard.press('Enter');
    expect(await page.locator(':focus').getAttribute('id')).toBe('gallery');
  });

  it('drives the headless nested menu by keyboard', async () => {
    const page = await open('/headless.html');
    await page.getByRole('button', { name: 'File' }).press('Enter');
    for (const key of ['ArrowDown', 'ArrowRight', 'p', 'ArrowRight', 'End']) await page.keyboard.press(key);
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.getByText('Chosen: SVG').waitFor();
    expect(await page.locator(':focus').textContent()).toBe('File');
  });

  it('keeps the focus in the headless dialog, and gives it back', async () => {
    const page = await open('/headless.html');
    await page.getByRole('button', { name: 'Rename' }).click();
    await page.getByRole('dialog', { name: 'Rename the file' }).getByRole('textbox').fill('Notes');
    expect(await axeFindings(page)).toEqual([]);
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByText('Name: Notes').waitFor();
    await expect.poll(() => page.locator(':focus').textContent()).toBe('Rename');
  });

  it.each([
    ['Wood', ['Enter', 'ArrowDown'], 'Value: pine'],
    ['River', ['n', 'i', 'ArrowDown'], 'River: Nile'],
  ])('chooses in the headless %s field by keyboard', async (name, keys, result) => {
    const page = await open('/headless.html');
    await page.getByRole('combobox', { name }).focus();
    for (const key of keys) await page.keyboard.press(key);
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.getByText(result).waitFor();
  });
});
