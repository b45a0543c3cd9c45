import { readFile } from 'node:fs/promises';
import { axeFindings, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { describeSite } from '../site/testing/describeSite';

const OPTIONS = {
  viewport: { width: 1280, height: 900 },
  reducedMotion: 'reduce',
  permissions: ['clipboard-read', 'clipboard-write'],
} as const;
const RUST = 'rgb(163, 58, 18)';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const sample = (page, property) =>
  expect.poll(() => styleOf(button(page, 'Book a cabin'), property), { timeout: 15_000 });
const alert = (page, text) => page.getByRole('alert').filter({ hasText: text }).waitFor();

async function importFile(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Import tokens').click()]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

async function copy(page, opener) {
  await button(page, opener).click();
  await button(page, 'Copy').click();
  await page.getByText('Copied.').waitFor();
  await page.keyboard.press('Escape');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** All that a previewed theme could change around it. */
const surroundings = (page) =>
  page.evaluate(() => {
    const { backgroundColor, fontFamily, colorScheme } = getComputedStyle(document.body);
    const primary = getComputedStyle(document.querySelector('h1')).getPropertyValue('--mui-palette-primary-main');
    const marks = [...document.documentElement.attributes].map(({ name, value }) => `${name}=${value}`);
    return { backgroundColor, fontFamily, colorScheme, primary, marks, stored: { ...localStorage } };
  });

describeSite('the theme builder', (open) => {
  it('builds a theme, exports it, imports it again and shares it, and leaves the site alone', async () => {
    const page = await open('/theme-builder/', OPTIONS);
    const before = await surroundings(page);
    const audit = page.getByRole('region', { name: 'Contrast' });
    const primary = page.getByRole('textbox', { name: 'Primary', exact: true });
    await primary.fill('ffcc00');
    await audit.getByText('primary.main on background.paper In light: 1.51:1').waitFor();
    await primary.fill('#a33a12');
    await sample(page, 'background-color').toBe(RUST);
    await page.getByRole('slider', { name: 'Corner radius' }).press('End');
    await page.getByRole('combobox', { name: 'Text font' }).click();
    await page.getByRole('option', { name: 'Serif' }).click();
    await sample(page, 'font-family').toMatch(/^Charter/);
    expect(await copy(page, 'Get the code')).toMatch(/main: "#a33a12"[^]*borderRadius: 28[^]*createTheme\(/);

    await button(page, 'Material 3').click();
    await page.getByRole('group', { name: 'Previewed scheme' }).getByRole('button', { name: 'Dark' }).click();
    await audit.getByText('Every pair of colours meets WCAG AA.').waitFor();
    await sample(page, 'background-color').toBe('rgb(255, 181, 157)');
    expect(await surroundings(page)).toEqual(before);
    expect(await axeFindings(page)).toEqual([]);

    const code = await copy(page, 'Get the code');
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'Design tokens' }).click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
    await page.keyboard.press('Escape');
    await button(page, 'Default').click();
    await sample(page, 'border-radius').toBe('4px');
    await importFile(page, download.suggestedFilename(), await readFile(await download.path()));
    await alert(page, /Imported \d+ tokens from theme.tokens.json/);
    expect(await copy(page, 'Get the code')).toBe(code);

    const friend = await open(await copy(page, 'Share'), OPTIONS);
    await alert(friend, 'Opened the theme in the link.');
    expect(await copy(friend, 'Get the code')).toBe(code);
  }, 120_000);

  it('names what is wrong with a colour, a link or a file, and keeps the theme', async () => {
    const page = await open('/theme-builder/#theme=1.AAAA', OPTIONS);
    await alert(page, 'cut short or changed');
    const tokens = {
      primary: { $type: 'color', $value: '#a33a12' },
      '<img src=x>': { $type: 'dimension', $value: '4px' },
    };
    await importFile(page, 'brand.json', JSON.stringify(tokens));
    await page.getByText('Not used (1)').click();
    await page.getByRole('listitem').filter({ hasText: 'brand.json: <img src=x>:' }).waitFor();
    await page.waitForURL(/#theme=1\.\S{20}/);
    const link = page.url();

    await page.getByRole('textbox', { name: 'Primary', exact: true }).fill('rusty');
    await page.keyboard.press('Enter');
    await page.getByText('Write a colour as').waitFor();
    await importFile(page, 'cut.json', JSON.stringify(tokens).slice(0, 40));
    await alert(page, /cut\.json: .*JSON[^]*Your theme is unchanged/);
    await page.goto(link.slice(0, -9));
    await alert(page, 'The link is damaged');
    await sample(page, 'background-color').toBe(RUST);
    await expect.poll(() => page.url(), { timeout: 15_000 }).toBe(link);
    await page.reload();
    await sample(page, 'background-color').toBe(RUST);
  }, 120_000);
});
