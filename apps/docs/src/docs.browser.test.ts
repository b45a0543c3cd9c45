import path from 'node:path';
import { axeFindings, describeWithChromium, styleOf } from '@lamella/testing/browser';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';

describeWithChromium('the built docs app', (newPage) => {
  let server;
  beforeAll(async () => {
    server = await preview({
      root: path.dirname(import.meta.dirname),
      configFile: false,
      logLevel: 'silent',
      preview: { host: '127.0.0.1', port: 0 },
    });
  });
  afterAll(() => server?.close());

  async function open(address = '') {
    const page = await newPage();
    await page.goto(server.resolvedUrls.local[0] + address);
    return page;
  }

  it('switches to dark and remembers it, with nothing for axe in either mode', async () => {
    const page = await open();
    await page.getByRole('button', { name: 'Dark' }).waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await page.getByRole('button', { name: 'Dark' }).click();
    await page.reload();
    await page.getByRole('button', { name: 'Dark', pressed: true }).waitFor();
    expect(await styleOf(page.locator('body'), 'background-color')).toBe('rgb(14, 20, 21)');
    expect(await axeFindings(page)).toEqual([]);
  });

  it('gives the nested theme its own colours', async () => {
    const page = await open();
    expect(await styleOf(page.getByRole('button', { name: 'Book a seat' }), 'background-color')).toBe(
      'rgb(255, 190, 61)',
    );
  });

  it('lays the card out by its container', async () => {
    const page = await open();
    const direction = () => styleOf(page.getByRole('article'), 'flex-direction');
    expect(await direction()).toBe('row');
    await page.getByRole('button', { name: 'Narrow the container' }).click();
    await expect.poll(direction, { timeout: 10_000 }).toBe('column');
  });

  it('links to the gallery, whose first stop is a skip link', async () => {
    const page = await open();
    await page.getByRole('link', { name: 'every component' }).click();
    await page.locator('#gallery').waitFor();
    const skipLink = page.getByText('Skip to main content');
    expect((await skipLink.boundingBox()).width).toBe(1);
    await page.keyboard.press('Tab');
    expect((await skipLink.boundingBox()).width).toBeGreaterThan(100);
    await page.keyboard.press('Enter');
    expect(await page.locator(':focus').getAttribute('id')).toBe('gallery');
  });

  it('drives the headless nested menu by keyboard', async () => {
    const page = await open('headless.html');
    await page.getByRole('button', { name: 'File' }).press('Enter');
    for (const key of ['ArrowDown', 'ArrowRight', 'p', 'ArrowRight', 'End']) await page.keyboard.press(key);
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.getByText('Chosen: SVG').waitFor();
    expect(await page.locator(':focus').textContent()).toBe('File');
  });

  it('keeps the focus in the headless dialog, and gives it back', async () => {
    const page = await open('headless.html');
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
    const page = await open('headless.html');
    await page.getByRole('combobox', { name }).focus();
    for (const key of keys) await page.keyboard.press(key);
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.getByText(result).waitFor();
  });
});
