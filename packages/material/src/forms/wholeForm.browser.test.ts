import { axeFindings, describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';

const FORM_DATA = {
  name: 'Ada',
  notes: 'a\nb',
  guests: '2',
  room: 'double',
  floor: 'high',
  city: 'Oslo',
  breakfast: 'on',
  newsletter: 'on',
  pay: 'cash',
  heat: '0.3',
  stars: '3',
  view: 'sea',
};

async function fillIn(page) {
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await press('Tab A d a Tab a Enter b Tab ArrowUp Tab Enter');
  await page.locator('[role=option]:focus').waitFor();
  await press('d Enter');
  await page.locator('[role=listbox]').waitFor({ state: 'detached' });
  await press('Tab ArrowDown Tab o ArrowDown Enter Tab Space Tab Space Tab ArrowRight');
  await press('Tab ArrowUp ArrowUp ArrowUp Tab ArrowRight Tab Space Tab Enter');
  return JSON.parse(await page.locator('pre').textContent());
}

describeInBrowser(
  'a form of every control, by keyboard alone',
  new URL('./wholeForm.fixture.tsx', import.meta.url),
  (open) => {
    it('submits natively, with nothing for axe', async () => {
      const page = await open('Native');
      expect(await fillIn(page)).toEqual({ formData: FORM_DATA });
      expect(await axeFindings(page)).toEqual([]);
    });

    it('submits through react-hook-form', async () => {
      expect(await fillIn(await open('HookForm'))).toEqual({
        formData: FORM_DATA,
        values: { ...FORM_DATA, guests: 2, breakfast: true, newsletter: true, heat: 0.3, stars: 3 },
      });
    });
  },
);
