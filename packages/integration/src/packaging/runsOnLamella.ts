import { readdirSync } from 'node:fs';
import path from 'node:path';
import { sharedChromium, styleOf } from '@lamella/testing/browser';
import { expect } from 'vitest';
import type { App } from '../harness/app';
import { read } from './recipes';

export const WRITTEN_FOR_MUI = 'packages/integration/apps/written-for-mui';

/** Type-checks and builds a copy of the app written for Material UI, and uses it in Chromium. */
export async function expectToRunOnLamella(app: App): Promise<void> {
  const checked = await app.run('tsc', '--listFiles').catch((error: Error) => {
    throw new Error(error.message.replace(/^\/.*\n/gm, ''));
  });
  expect(checked).toMatch(/lamella.*Button\.types\.d\.ts/);
  expect(checked).not.toMatch(/@mui\/material\/(esm\/)?Button\/Button\.d\.ts/);

  await app.run('vite', 'build', '--sourcemap', '--minify=false');
  const map = readdirSync(path.join(app.folder, 'dist/assets')).find((file) => file.endsWith('.map'));
  const sources: string[] = JSON.parse(read(app, `dist/assets/${map}`)).sources;
  expect(sources.filter((file) => /@mui\/(styled-engine|private-theming)/.test(file))).toEqual([]);
  expect(sources.filter((file) => file.endsWith('/RtlProvider.js'))).toEqual([expect.stringContaining('lamella')]);

  const page = await (await sharedChromium()).newPage();
  try {
    const logged: string[] = [];
    page.on('console', (message) => logged.push(message.text())).on('pageerror', (error) => logged.push(error.message));
    await page.setContent('<div id="root"></div>');
    await page.addScriptTag({ type: 'module', content: read(app, `dist/assets/${map!.replace('.map', '')}`) });

    expect(await styleOf(page.getByRole('button'), 'background-color')).toBe('rgb(0, 100, 80)');
    expect(await styleOf(page.getByRole('main'), 'padding-top')).toBe('24px');
    expect(await styleOf(page.getByRole('main'), 'direction')).toBe('rtl');
    expect(await styleOf(page.getByRole('img'), 'background-color')).toBe('rgb(25, 118, 210)');
    await page.getByRole('button').click();
    expect(await page.getByRole('button').textContent()).toBe('Orders: 1');
    expect(logged).toEqual([]);
  } finally {
    await page.close();
  }
}
