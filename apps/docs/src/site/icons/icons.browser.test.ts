import { readdirSync } from 'node:fs';
import path from 'node:path';
import { axeFindings } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { APP } from '../build/paths';
import { describeSite } from '../testing/describeSite';
import { catalogueUrl, ICON_STYLES } from './catalogue';

describeSite('the icon browser', (open) => {
  it('finds an icon in a style, and copies its import', async () => {
    const page = await open('/icons/', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('searchbox').fill('forever delete');
    await page.getByRole('button', { name: 'Two-tone' }).click();
    await page.getByRole('button', { name: 'Delete Forever' }).click();
    await page.getByRole('dialog', { name: 'DeleteForeverTwoTone' }).getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      "import DeleteForeverTwoToneIcon from '@lamella/icons/DeleteForeverTwoTone';",
    );
    expect(await axeFindings(page)).toEqual([]);
  });

  it('has every icon of the package', async () => {
    const { request } = await open('/404.html');
    const catalogues = await Promise.all(
      ICON_STYLES.map(async (style) => (await request.get(catalogueUrl(style))).json()),
    );
    const files = readdirSync(path.join(APP, 'node_modules/@lamella/icons/dist/esm')).filter((file) =>
      /^[A-Z].*\.js$/.test(file),
    );
    expect(new Set(catalogues.flatMap(Object.keys))).toEqual(new Set(files.map((file) => path.parse(file).name)));
  });
});
