import { describeInBrowser } from '@lamella/testing/browser';
import { describe, expect, it } from 'vitest';
import { FIXTURE, openOverlay, show, SLOW, THEME_NAMES } from './stage.fixture';

/** Focuses each control, and names those that get no ring, or one that an ancestor cuts off. */
async function controlsWithNoRing() {
  const isClipped = (element, reach) => {
    const box = element.getBoundingClientRect();
    for (let parent = element.parentElement; parent.id !== 'gallery'; parent = parent.parentElement) {
      const frame = parent.getBoundingClientRect();
      const room = Math.min(
        box.left - frame.left,
        box.top - frame.top,
        frame.right - box.right,
        frame.bottom - box.bottom,
      );
      if (getComputedStyle(parent).overflow !== 'visible' && room < reach - 1) return true;
    }
    return false;
  };
  const hasRing = (element) => {
    const { outlineOffset, outlineStyle, outlineWidth } = getComputedStyle(element);
    const width = parseFloat(outlineWidth);
    return (
      outlineStyle === 'auto' ||
      (outlineStyle !== 'none' && width >= 2 && !isClipped(element, width + parseFloat(outlineOffset)))
    );
  };
  const hasThickLine = (field) =>
    [getComputedStyle(field.querySelector('fieldset') ?? field), getComputedStyle(field, '::after')].some(
      (line) => parseFloat(line.borderBottomWidth) >= 2,
    );

  const controls = [
    ...document.querySelectorAll('#gallery :is(a, button, input, select, textarea, [tabindex])'),
  ].filter(
    (control) =>
      !control.disabled &&
      !control.matches(
        '[type=hidden], [aria-hidden], [aria-disabled=true], [tabindex="-1"]:not([role=menuitem], [role=tab]), .MuiSpeedDialAction-fab, [type=radio]:not(:checked)',
      ),
  );
  const failed = controls.length > 100 ? [] : ['too few controls'];
  for (const control of controls) {
    if (control.role === 'tab') control.scrollIntoView();
    control.focus({ preventScroll: true });
    // React renders the focus in a microtask.
    await null;
    if (document.activeElement !== control) continue;
    const field = control.matches('.MuiInputBase-input') && control.closest('.MuiInputBase-root');
    const owner =
      field ||
      control.closest('.MuiSwitch-root') ||
      control.closest('.MuiButtonBase-root, .MuiSlider-thumb, .MuiRating-root') ||
      control;
    if (![owner, ...owner.querySelectorAll('*')].some(hasRing) && !(field && hasThickLine(field)))
      failed.push(owner.className);
  }
  return failed;
}

/** The name of the system colour that a property has, on the first element of each selector. */
function systemColors(rows) {
  const probe = document.body.appendChild(document.createElement('i'));
  return rows.map(([selector, property, name]) => {
    probe.style.color = name;
    const actual = getComputedStyle(document.querySelector(selector))[property];
    const channels = (color) =>
      color
        .match(/[\d.]+/g)
        .slice(0, 3)
        .join();
    return [selector, property, channels(actual) === channels(getComputedStyle(probe).color) ? name : actual];
  });
}

const FORCED_STATES = [
  ...['ToggleButton', 'ListItemButton', 'MenuItem', 'PaginationItem', 'BottomNavigationAction'].flatMap((name) => [
    [`.Mui${name}-root.Mui-selected`, 'backgroundColor', 'Highlight'],
    [`.Mui${name}-root.Mui-selected`, 'color', 'HighlightText'],
  ]),
  ['.MuiListItemButton-root.Mui-selected svg', 'color', 'HighlightText'],
  ['.MuiTableRow-root.Mui-selected', 'outlineColor', 'Highlight'],
  ['.MuiSwitch-switchBase.Mui-checked .MuiSwitch-thumb', 'backgroundColor', 'Highlight'],
  ['.MuiSwitch-switchBase:not(.Mui-checked) .MuiSwitch-thumb', 'backgroundColor', 'Canvas'],
  ...['Tabs-indicator', 'Slider-thumb', 'Slider-track', 'LinearProgress-bar', 'MobileStepper-dotActive'].map((part) => [
    `.Mui${part}`,
    'backgroundColor',
    'Highlight',
  ]),
  ['.MuiStepIcon-root.Mui-active', 'color', 'Highlight'],
  ['.MuiSelect-icon', 'color', 'CanvasText'],
  ['.MuiChip-deleteIcon', 'color', 'CanvasText'],
  ['.MuiCheckbox-root.Mui-disabled svg', 'color', 'GrayText'],
  ...[
    'Button-root',
    'Chip-root',
    'ListItemButton-root',
    'MenuItem-root',
    'Tab-root',
    'Slider-root',
    'InputLabel-root',
    'FormControlLabel-label',
  ].map((part) => [`.Mui${part}.Mui-disabled`, 'color', 'GrayText']),
];
const EDGED =
  '.MuiButton-contained, .MuiFab-root, .MuiChip-root, .MuiPaper-root, .MuiAvatar-root, .MuiBadge-badge, .MuiSwitch-track, .MuiSwitch-thumb';

/** The elements that have a transition or an animation. */
function moving() {
  const moves = ({ animationName, transitionDuration }) => animationName !== 'none' || /[1-9]/.test(transitionDuration);
  return [...document.querySelectorAll('body *')]
    .filter((element) =>
      [null, '::before', '::after', '::placeholder'].some((part) => moves(getComputedStyle(element, part))),
    )
    .map((element) => element.getAttribute('class'));
}

/** What makes the page scroll sideways, and controls that can be reached only by scrolling sideways. */
function outOfReach(selector) {
  const isOutside = (element) => {
    const { left, right, width } = element.getBoundingClientRect();
    return width > 1 && (left < -1 || right > innerWidth + 1) && element.checkVisibility({ visibilityProperty: true });
  };
  const controls = [...document.querySelectorAll(selector)].filter(
    (element) => !element.closest('.MuiTabs-scrollableX, .MuiTableContainer-root'),
  );
  return [
    ...(document.documentElement.scrollWidth > innerWidth ? ['the page'] : []),
    ...controls.filter(isOutside).map(({ className }) => className),
  ];
}

describeInBrowser('the gallery adapts', FIXTURE, (open) => {
  describe.each(THEME_NAMES)('in the %s theme', SLOW, (theme) => {
    it('to forced colours', async () => {
      const page = await open('Stage', { forcedColors: 'active', colorScheme: 'dark', reducedMotion: 'reduce' });
      await show(page, { theme });
      expect.soft(await page.evaluate(systemColors, FORCED_STATES)).toEqual(FORCED_STATES);
      const edgeless = (elements) =>
        elements
          .filter((element) => getComputedStyle(element).borderTopWidth === '0px')
          .map(({ className }) => className);
      expect.soft(await page.locator(EDGED).evaluateAll(edgeless)).toEqual([]);
      await page.keyboard.press('Tab');
      expect(await page.evaluate(controlsWithNoRing)).toEqual([]);
    });

    it('to `focusVisible`, and to a theme that always reduces motion', async () => {
      const page = await open('Stage');
      await show(page, { theme, options: { focusVisible: true, motion: { reducedMotion: 'always' } } });
      expect.soft(await page.evaluate(moving)).toEqual([]);
      await page.keyboard.press('Tab');
      expect(await page.evaluate(controlsWithNoRing)).toEqual([]);
    });

    it('to reduced motion, to 320px, and to 200% zoom', async () => {
      const page = await open('Stage', { reducedMotion: 'reduce', viewport: { width: 640, height: 360 } });
      await show(page, { theme });
      expect.soft(await page.evaluate(outOfReach, '.MuiButtonBase-root, .MuiInputBase-root')).toEqual([]);
      await page.setViewportSize({ width: 320, height: 256 });
      await expect
        .poll(() => page.evaluate(outOfReach, '.MuiButtonBase-root, .MuiInputBase-root'), { timeout: 5000 })
        .toEqual([]);
      for (const name of ['snackbar', 'dialog', 'left drawer', 'popover', 'menu']) await openOverlay(page, name);
      expect.soft(await page.evaluate(outOfReach, '.MuiModal-root .MuiPaper-root, .MuiSnackbar-root')).toEqual([]);
      const overflowsDown = (papers) =>
        papers.filter((paper) => paper.getBoundingClientRect().bottom > innerHeight).length;
      expect.soft(await page.locator('.MuiModal-root .MuiPaper-root').evaluateAll(overflowsDown)).toBe(0);
      expect(await page.evaluate(moving)).toEqual([]);
    });
  });

  it('but keeps moving in a theme that never reduces motion', async () => {
    const page = await open('Stage', { reducedMotion: 'reduce' });
    await show(page, { family: 'feedback', options: { motion: { reducedMotion: 'never' } } });
    await openOverlay(page, 'snackbar');
    expect((await page.evaluate(moving)).join()).toMatch(/CircularProgress.*Skeleton.*Button/);
    expect(await page.locator('.MuiSnackbar-root > *').evaluate((bar) => bar.style.transitionDuration)).toContain(
      '225ms',
    );
  });
});
