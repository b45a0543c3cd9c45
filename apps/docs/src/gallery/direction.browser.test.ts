import { describeInBrowser } from '@lamella/testing/browser';
import { expect, it } from 'vitest';
import { FIXTURE, openOverlay, show, SLOW, THEME_NAMES } from './stage.fixture';

const RTL_THEME = { options: { direction: 'rtl' } };
const SETUPS = {
  'theme and page': { ...RTL_THEME, pageDir: 'rtl' },
  'a stylis plugin as well': { ...RTL_THEME, pageDir: 'rtl', plugin: true },
  'the page alone': { pageDir: 'rtl' },
  'the theme alone': RTL_THEME,
  'a subtree': { ...RTL_THEME, pageDir: 'ltr', subtreeDir: 'rtl' },
};
/** The last two concern the engine alone, so one theme is enough for them. */
const setupsOf = (theme) => Object.entries(SETUPS).slice(0, theme === 'default' ? undefined : 3);
const OVERLAYS = {
  overlays: ['dialog', 'menu', 'popper', 'left drawer', 'right drawer'],
  feedback: ['stacked message'],
};

/** Each element's box and sided styles, measured from the side where lines start. */
function measure([rtl, selector]) {
  const [start, end] = rtl ? ['Right', 'Left'] : ['Left', 'Right'];
  // Inline text is ordered by its script, and these draw the same picture in either direction.
  const unmirrored = 'svg *, option, .MuiCircularProgress-root *, .MuiTouchRipple-root *';
  return [...document.querySelectorAll(selector)].flatMap((element) => {
    const style = getComputedStyle(element);
    const box = element.getBoundingClientRect();
    if (style.display === 'inline' || box.width <= 1 || element.matches(unmirrored)) return [];
    const sided = [
      `padding${start}`,
      `padding${end}`,
      `border${start}Width`,
      `border${end}Width`,
      `borderTop${start}Radius`,
      `borderTop${end}Radius`,
    ];
    const name = `${element.closest('[data-demo]')?.dataset.demo}: ${element.localName} ${element.getAttribute('class')?.match(/Mui\w+-\w+/g)}`;
    const place = [rtl ? innerWidth - box.right : box.left, box.top, box.width, box.height];
    return [{ name, numbers: [...place, ...sided.map((key) => parseFloat(style[key]))] }];
  });
}

function differences(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const differs = ({ numbers }, index) =>
    numbers.some((number, at) => Math.abs(number - expected[index].numbers[at]) > 1.01);
  return actual
    .flatMap((item, index) =>
      differs(item, index) ? `${item.name}: ${item.numbers} for ${expected[index].numbers}` : [],
    )
    .slice(0, 12);
}

describeInBrowser('the gallery from right to left', FIXTURE, (open) => {
  const openStage = () => open('Stage', { reducedMotion: 'reduce' });

  it.each(THEME_NAMES)('is the mirror image of left to right, in the %s theme', SLOW, async (theme) => {
    const page = await openStage();
    const geometry = async (setup, rtl) => {
      await show(page, { theme, ...setup });
      return page.evaluate(measure, [rtl, '#gallery *']);
    };
    const ltr = await geometry({}, false);
    expect(ltr.length).toBeGreaterThan(1000);
    for (const [name, setup] of setupsOf(theme))
      expect.soft(differences(await geometry(setup, true), ltr), name).toEqual([]);
    if (theme !== 'default') return;
    const island = { ...SETUPS['theme and page'], subtreeDir: 'ltr' };
    expect(differences(await geometry(island, false), ltr), 'a left-to-right subtree').toEqual([]);
  });

  it.each(THEME_NAMES)('mirrors overlays, through their portals, in the %s theme', SLOW, async (theme) => {
    const page = await openStage();
    for (const [family, names] of Object.entries(OVERLAYS)) {
      const geometry = async (setup, rtl) => {
        await show(page, { theme, family, ...setup });
        for (const name of names) await openOverlay(page, name);
        return page.evaluate(measure, [rtl, 'body > div *']);
      };
      const ltr = await geometry({}, false);
      expect(ltr.length).toBeGreaterThan(3);
      for (const [name, setup] of setupsOf(theme))
        expect.soft(differences(await geometry(setup, true), ltr), name).toEqual([]);
    }
  });

  it.each(['theme and page', 'the page alone', 'the theme alone'])(
    'turns keys, pointers, arrows and slides round with %s',
    async (name) => {
      const page = await openStage();
      await show(page, { ...SETUPS[name], family: 'choices' });
      const slider = page.getByLabel('Volume');
      await slider.press('ArrowLeft');
      expect(await slider.inputValue()).toBe('31');
      const rail = page.locator('.MuiSlider-root').first();
      await rail.click({ position: { x: (await rail.boundingBox()).width * 0.2, y: 15 } });
      expect(Number(await slider.inputValue())).toBeCloseTo(80, -0.5);

      await show(page, { ...SETUPS[name], family: 'navigation' });
      await page.locator('[role=tab]:text("February")').press('ArrowLeft');
      expect(await page.locator(':focus').textContent()).toBe('March');
      const pointsLeft = (icon) =>
        icon.dataset.testid.includes('Before') !== getComputedStyle(icon).transform.includes('(-1');
      expect(await page.locator('[aria-label="Go to next page"] svg').first().evaluate(pointsLeft)).toBe(true);

      await show(page, { ...SETUPS[name], family: 'overlays' });
      const closedDrawer = page.locator('.MuiModal-hidden .MuiDrawer-paper');
      expect(await closedDrawer.evaluate((paper) => paper.getBoundingClientRect().left - innerWidth)).toBe(0);
      await openOverlay(page, 'menu');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('ArrowLeft');
      await page.locator(':focus:text("As a picture")').waitFor();
      const [menu, submenu] = await page
        .locator('[role=menu]')
        .evaluateAll((lists) => lists.map((list) => list.getBoundingClientRect().left));
      expect(submenu).toBeLessThan(menu);
    },
  );

  it('follows the controls of the page, which keep the choice in its address', async () => {
    const page = await open('GalleryPage', { reducedMotion: 'reduce' });
    await page.locator('header select').nth(3).selectOption('navigation');
    await page.getByLabel('Mode').selectOption('dark');
    await page.getByLabel('Direction').selectOption('rtl');
    const gap = () =>
      page.evaluate(() => {
        const [tab, indicator] = ['[role=tab][aria-selected=true]', '.MuiTabs-indicator'].map((selector) =>
          document.querySelector(selector).getBoundingClientRect(),
        );
        return Math.round(Math.abs(tab.left - indicator.left));
      });
    await expect.poll(gap).toBe(0);
    await page.reload();
    await page.locator('html[dir=rtl]').waitFor();
    expect(await page.locator('h2').allTextContents()).toEqual(['Navigation']);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(18, 18, 18)');
  });
});
