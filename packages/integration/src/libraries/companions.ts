import { styleOf } from '@lamella/testing/browser';
import { describe, expect, it } from 'vitest';
import { eventually, focusedText, type Open } from './scenes';

export function describeCompanions(open: Open): void {
  describe('@mui/lab', () => {
    it('draws a themed Timeline on alternate sides', async () => {
      const page = await open('Voyage/branded');
      const dot = page.locator('.MuiTimelineDot-root').first();
      expect(await styleOf(dot, 'border-top-color')).toBe('rgb(0, 105, 92)');
      expect(await styleOf(dot, 'border-top-left-radius')).toBe('2px');
      expect(await styleOf(page.getByText('Day 1'), 'color')).toBe('rgba(0, 0, 0, 0.6)');
      const [first, second] = await Promise.all(['Leg 1', 'Leg 2'].map((leg) => page.getByText(leg).boundingBox()));
      expect(second!.x + second!.width).toBeLessThan(first!.x);
    });

    it('lays Masonry out by breakpoint', async () => {
      const page = await open('Crates');
      const columns = () =>
        page.getByText('Crate').evaluateAll((all) => new Set(all.map((one) => one.getBoundingClientRect().x)).size);
      await eventually(columns).toBe(3);
      expect(await styleOf(page.getByText('Crate 1'), 'margin-top')).toBe('8px');
      await page.setViewportSize({ width: 500, height: 700 });
      await eventually(columns).toBe(2);
    });

    it('links TabList to its panels', async () => {
      const page = await open('Decks');
      await page.getByRole('tab', { name: 'Upper' }).press('ArrowRight');
      await page.keyboard.press('Enter');
      expect(await page.getByRole('tabpanel', { name: 'Lower' }).textContent()).toBe('Engine room');
    });

    it('shows a LoadingButton at work', async () => {
      const page = await open('Mooring', { warns: [/LoadingButton.*now part of the Button/] });
      await page.getByRole('button').click();
      await page.getByRole('button', { disabled: true }).getByRole('progressbar').waitFor();
    });
  });

  it('@mui/icons-material draws with our SvgIcon', async () => {
    const page = await open('Icons');
    const look = (name: string) =>
      Promise.all(['fill', 'width'].map((key) => styleOf(page.getByRole('img', { name }), key)));
    expect(await look('Anchor')).toEqual(['rgb(25, 118, 210)', '35px']);
    expect(await look('Sailing')).toEqual(['rgb(211, 47, 47)', '48px']);
  });

  it('material-ui-popup-state opens and closes each kind of popup', async () => {
    const page = await open('Popups');
    const button = (name: string) => page.getByRole('button', { name });
    const shown = (text: string) => page.getByText(text).waitFor();
    const gone = (text: string) => page.getByText(text).waitFor({ state: 'detached' });

    await button('Orders').click();
    await eventually(() => focusedText(page)).toBe('Ahead');
    await page.keyboard.press('Enter');
    await gone('Ahead');
    expect(await focusedText(page)).toBe('Orders');

    for (const [trigger, text] of [
      ['Signals', 'Flags'],
      ['Weather', 'Fresh breeze'],
    ]) {
      await button(trigger).hover();
      await page.getByText(text).hover();
      await page.mouse.move(5, 600);
      await gone(text);
    }

    await button('Depth').click();
    await shown('Nine fathoms');
    await button('Depth').click();
    await gone('Nine fathoms');

    for (const [trigger, text] of [
      ['Log', 'All is well'],
      ['Course', 'North by west'],
    ]) {
      await button(trigger).click();
      await shown(text);
      await page.keyboard.press('Escape');
      await gone(text);
    }
  });
}
