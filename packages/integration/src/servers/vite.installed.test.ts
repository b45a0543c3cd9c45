import { axeFindings, describeWithChromium, styleOf } from '@lamella/testing/browser';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { installApp } from '../harness/app';
import { startServer } from './startServer';

describeWithChromium('the Vite example', (newPage) => {
  let server;
  beforeAll(async () => {
    const app = await installApp({ from: 'examples/vite' });
    await app.run('npm', 'run', 'build');
    server = await startServer(app, 'node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1', '--port', '0');
  });
  afterAll(() => server?.stop());

  it('takes an order', async () => {
    const page = await newPage();
    await page.goto(server.address);
    await page.getByLabel('Name').fill('Kim');
    await page.getByRole('combobox', { name: 'Tea' }).click();
    await page.getByRole('option', { name: 'Sencha' }).click();
    const order = page.getByRole('button', { name: 'Order' });
    expect(await styleOf(order, 'background-color')).toBe('rgb(0, 121, 107)');
    await order.click();
    expect(await page.getByRole('alert').textContent()).toBe('Sencha for Kim is on its way.');
    expect(await axeFindings(page)).toEqual([]);
  });

  it('shows a stored dark mode before the app has loaded', async () => {
    const page = await newPage();
    await page.goto(server.address);
    await page.getByRole('button', { name: 'Dark' }).click();
    expect(await styleOf(page.locator('body'), 'background-color')).toBe('rgb(18, 18, 18)');

    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await page.reload();
    expect(await page.locator('#root').innerHTML()).toBe('');
    expect(await styleOf(page.locator('html'), 'color-scheme')).toBe('dark');
  });
});
