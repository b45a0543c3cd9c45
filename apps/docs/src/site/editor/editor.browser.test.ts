import { axeFindings, styleOf } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { describeSite } from '../testing/describeSite';

const component = (body) => `export default function Demo() { ${body} }`;

describeSite('the editor', (open) => {
  async function editFirstDemo(url) {
    const page = await open(url, { permissions: ['clipboard-read', 'clipboard-write'] });
    const demo = page.getByRole('figure').first();
    await demo.getByRole('button', { name: 'Edit code' }).click();
    const editor = demo.getByRole('textbox', { name: /^Code of/ });
    await editor.waitFor();
    return { page, demo, editor, stage: demo.locator('[data-demo]') };
  }

  it('shows an edit, with imports that the page did not have; copies it; and resets', async () => {
    const { page, demo, editor, stage } = await editFirstDemo('/components/divider/');
    const [source, shown] = [await editor.inputValue(), await stage.textContent()];
    const edited = `import { Rating } from '@lamella/material'; import Button from '@lamella/material/Button';
      import Sailing from '@lamella/icons/SailingSharp';
      ${component("const name: string = 'Set sail'; return <><Button startIcon={<Sailing />}>{name}</Button><Rating /></>;")}`;
    await editor.fill(edited);
    const button = stage.getByRole('button', { name: 'Set sail' });
    await button.locator('svg path').waitFor();
    expect(await styleOf(button, 'color')).toBe('rgb(0, 105, 110)');

    await demo.getByRole('button', { name: /^Copy/ }).click();
    await demo.getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(edited);

    await demo.getByRole('button', { name: 'Reset' }).click();
    await button.waitFor({ state: 'detached' });
    expect([await editor.inputValue(), await stage.textContent()]).toEqual([source, shown]);
  });

  it('shows each kind of mistake beside the editor, and recovers', { timeout: 90_000 }, async () => {
    const { page, demo, editor, stage } = await editFirstDemo('/components/divider/');
    const expectMessage = (hasText) => demo.getByRole('alert').filter({ hasText }).waitFor();
    await editor.fill(component('return <button onClick={() => missing()}>Press</button>;'));
    await stage.getByRole('button', { name: 'Press' }).click();
    await expectMessage('missing is not defined');

    await editor.fill(component('return <b>;'));
    await expectMessage(/Unexpected token \(1:\d+\)/);
    expect(await stage.textContent(), 'the last version that compiled').toBe('Press');
    expect(await axeFindings(page)).toEqual([]);

    for (const [code, message] of [
      ['const a = 1;', 'There is nothing to show'],
      ["export { default } from 'left-pad';", '"left-pad" cannot be imported here'],
      ["export { default } from '@lamella/icons/Nope';", 'There is no icon named Nope'],
      [`import { Buton } from '@lamella/material'; ${component('return <Buton />;')}`, 'has no export named Buton'],
      [component('return null.length;'), 'Cannot read properties of null'],
      [component('for (let i = 0; i < 1; ) {}'), 'A loop ran for over a second'],
    ]) {
      await editor.fill(code);
      await expectMessage(message);
    }
    await editor.fill(component('return <p>Mended</p>;'));
    await stage.getByText('Mended').waitFor();
    expect(await demo.getByRole('alert').textContent()).toBe('');
  });

  it('keeps the indent on Enter, and lets Tab out', async () => {
    const { page, editor } = await editFirstDemo('/components/divider/');
    await editor.fill('  // one');
    await editor.press('Enter');
    await page.keyboard.type('// two/');
    expect(await editor.inputValue()).toBe('  // one\n  // two/');
    await editor.press('Tab');
    expect(await page.locator('textarea:focus').count()).toBe(0);
  });

  it("edits a hook demo's style sheet", async () => {
    const { demo, editor, stage } = await editFirstDemo('/hooks/dialog/');
    await demo.getByRole('tab', { name: 'dialog.css' }).click();
    await editor.fill('[data-demo] button { color: rgb(1, 2, 3) } /* </style><b> */');
    const button = stage.getByRole('button').first();
    expect(await styleOf(button, 'color')).toBe('rgb(1, 2, 3)');
    expect(await styleOf(button, 'border-radius'), 'a rule that was deleted').toBe('0px');
  });
});
