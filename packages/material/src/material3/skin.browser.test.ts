import { describeInBrowser } from '@lamella/testing/browser';
import { elevationLevels, levelShadows } from '@lamella/tokens/material3';
import { describe, expect, it } from 'vitest';
import { createMaterial3Theme } from '.';
import { COUNTERPARTS } from './counterparts/all.fixture';
import { pixels, tableOf } from './tokenTables.fixture';

const seed = '#00696d';
const { colorSchemes } = createMaterial3Theme({ seed });
const FONT = { fontSize: 'size', lineHeight: 'line-height', letterSpacing: 'tracking', fontWeight: 'weight' };
const SLOW = { timeout: 120_000 };

/** What a table says that a property is, as CSS. */
function tokenValue(tableName, mode, property, token) {
  const table = tableOf(`comp-${tableName}`);
  function read(...names) {
    const found = names.find((name) => table[name] !== undefined);
    if (!found) throw new Error(`The table ${tableName} has no token ${names[0]}.`);
    return table[found];
  }
  function color(expression) {
    const [top, under] = expression.split(' over ');
    const [name, faded] = top.split('*');
    const role = colorSchemes[mode].palette[read(`${name}-color`, name)];
    const opacity = faded ? read(`${faded}-opacity`) : (table[`${name}-opacity`] ?? 1);
    return `color-mix(in srgb, ${role.main ?? role} ${opacity * 100}%, ${under ? color(under) : 'transparent'})`;
  }
  if (/color$/i.test(property)) return color(token);
  if (property === 'boxShadow') return levelShadows[elevationLevels.indexOf(Number(read(token)))];
  return property === 'opacity' ? read(token, `${token}-opacity`) : read(token);
}

function tokenStyle(table, mode, { font, ...tokens }) {
  const type = font ? Object.entries(FONT).map(([property, suffix]) => [property, `${font}-${suffix}`]) : [];
  return Object.fromEntries(
    [...Object.entries(tokens), ...type].map(([property, token]) => [
      property,
      tokenValue(table, mode, property, token),
    ]),
  );
}

/** In the page: where elements differ from the styles that are given for their selectors. */
function differences(parts) {
  const probe = document.body.appendChild(document.createElement('div'));
  const valueOf = (style, property) => {
    if (!/color$/i.test(property)) return style[property];
    // One notation for all colours, in steps of about 1 in 255.
    probe.style.outlineColor = `color-mix(in srgb, ${style[property]}, ${style[property]})`;
    return getComputedStyle(probe).outlineColor.replace(/[\d.]+(e-\d+)?/g, (share) => (share * 5).toFixed(3));
  };
  const numbersOf = (value) => (value.match(/-?[\d.]+/g) ?? []).map(Number);
  const isSame = (actual, wanted) => {
    const [ours, theirs] = [actual, wanted].map(numbersOf);
    return ours.length === theirs.length && ours.every((number, index) => Math.abs(number - theirs[index]) < 0.025);
  };
  const found = parts.flatMap(([part, style]) => {
    const [selector, pseudo] = part.split(/(?=::)/);
    const element = document.querySelector(selector);
    if (!element) return `${part} is missing`;
    return Object.entries(style).flatMap(([property, value]) => {
      probe.style.cssText = 'position: fixed; border-style: solid; border-width: 0';
      probe.style[property] = value;
      const wanted = valueOf(getComputedStyle(probe), property);
      const isDrawn = element.matches('path') && (property === 'width' || property === 'height');
      const actual = isDrawn
        ? `${element.getBoundingClientRect()[property]}px`
        : valueOf(getComputedStyle(element, pseudo), property);
      // A ring's backing is a shadow of no size.
      const shown = actual.replace(/^rgba?\([^)]*\) 0px 0px 0px 0px$/, 'none');
      return isSame(shown, wanted)
        ? []
        : `${part} ${property}: ${getComputedStyle(element, pseudo)[property]} for ${value}`;
    });
  });
  probe.remove();
  return found;
}

const show = (page, specimen, props, { mode, ...options } = {}) =>
  page.evaluate((settings) => window.show(settings), { specimen, props, mode, options: { seed, ...options } });

/** Brings the specimen's control into a state as a user would, and compares its parts there. */
async function differencesIn(page, state, parts) {
  if (state === 'hover') {
    const [x, y] = await page.evaluate(() => {
      const box = document.querySelector('.MuiButtonBase-root, .MuiInputBase-root').getBoundingClientRect();
      return [box.x + box.width / 2, box.y + box.height / 2];
    });
    await page.mouse.move(x, y);
  }
  if (state === 'focus') {
    await page.keyboard.press('Shift');
    await page.evaluate(() => document.querySelector('#root :is(button, input, [tabindex])').focus());
  }
  const found = await page.evaluate(differences, parts);
  if (state === 'hover') await page.mouse.move(999, 0);
  return found.map((line) => `${state} ${line}`);
}

describeInBrowser('the Material 3 skin', new URL('./skin.fixture.tsx', import.meta.url), (open) => {
  const openStage = () => open('Stage', { reducedMotion: 'reduce' });

  it.each([
    ['light', ['rest', 'hover', 'focus'], {}],
    ['dark', ['rest'], {}],
    ['dark', ['rest'], { cssVariables: false }],
  ])('follows the token tables in %s, in the states %j, with %j', SLOW, async (mode, states, options) => {
    const page = await openStage();
    const found = [];
    for (const [table, specimen, props, parts] of COUNTERPARTS) {
      await show(page, specimen, props, { mode, ...options });
      for (const state of states) {
        const styles = Object.entries(parts).flatMap(([part, tokens]) => {
          const [, partState = 'rest', selector] = /^(?:(hover|focus) )?(.*)/.exec(part);
          return partState === state ? [[selector, tokenStyle(table, mode, tokens)]] : [];
        });
        if (styles.length === 0) continue;
        const lines = await differencesIn(page, state, styles);
        found.push(...lines.map((line) => `${table} ${JSON.stringify(props)}: ${line}`));
      }
    }
    expect(found).toEqual([]);
  });

  it('lines up the text and labels of every kind of field', SLOW, async () => {
    const page = await openStage();
    const layout = () => {
      const [field, label] = ['.MuiInputBase-root', 'label'].map((part) =>
        document.querySelector(part).getBoundingClientRect(),
      );
      const input = document.querySelector('.MuiInputBase-input');
      const text = input.getBoundingClientRect().left + parseFloat(getComputedStyle(input).paddingLeft);
      const middleOf = (box) => box.top + box.height / 2;
      return [field.height, text - field.left, label.left - field.left, middleOf(label) - middleOf(field)].map(
        Math.round,
      );
    };
    for (const specimen of ['TextField', 'Select', 'Autocomplete']) {
      for (const [variant, size, height] of [
        ['outlined', 'medium', 56],
        ['filled', 'medium', 56],
        ['outlined', 'small', 40],
        ['filled', 'small', 48],
      ]) {
        await show(page, specimen, { variant, size });
        expect.soft(await page.evaluate(layout), `${specimen} ${variant} ${size}`).toEqual([height, 16, 16, 0]);
      }
    }
    await show(page, 'Select', { label: undefined });
    expect((await page.locator('legend').boundingBox()).width, 'the notch of a field with no label').toBe(0);
  });

  it('gives an icon button the same size in every variant, and keeps `variant` off the element', async () => {
    const page = await openStage();
    for (const size of ['small', 'large']) {
      const seen = [];
      for (const variant of ['standard', 'filled', 'outlined']) {
        await show(page, 'IconButton', { size, variant });
        seen.push(
          await page.locator('button').evaluate((button) => [button.offsetWidth, button.getAttribute('variant')]),
        );
      }
      expect(seen).toEqual(Array(3).fill([size === 'small' ? 34 : 48, null]));
    }
  });

  it('grows the thumb of a switch as it is pressed, and moves it to the end of its track', async () => {
    const page = await openStage();
    const table = tableOf('comp-switch');
    const [thumb, track] = ['thumb', 'track'].map((part) => page.locator(`.MuiSwitch-${part}`));
    await show(page, 'Switch');
    await page.locator('input').hover();
    await page.mouse.down();
    expect((await thumb.boundingBox()).width).toBe(pixels(table['pressed-handle-width']));
    await page.mouse.up();
    await expect.poll(async () => (await thumb.boundingBox()).width).toBe(pixels(table['selected-handle-width']));
    expect((await thumb.boundingBox()).x - (await track.boundingBox()).x).toBe(24);
  });

  describe('gives way to', () => {
    const OWN = {
      backgroundColor: 'rgb(1, 2, 3)',
      color: 'rgb(4, 5, 6)',
      borderRadius: '7px',
      paddingTop: '1px',
      paddingLeft: '2px',
      fontSize: '9px',
    };
    // The specimen, then the component and slot to restyle in it.
    const PARTS = [
      ...['Filled', 'Tonal', 'Elevated', 'Outlined', 'Text'].map((kind) => `${kind}Button Button root`),
      ...['Filled', 'Outlined'].map((kind) => `${kind}IconButton IconButton root`),
      ...[
        'Fab',
        'IconButton',
        'ToggleButton',
        'Chip',
        'Card',
        'Checkbox',
        'Radio',
        'Tab',
        'ListItemButton',
        'AppBar',
        'BottomNavigation',
        'SnackbarContent',
        'LinearProgress',
      ].map((name) => `${name} ${name} root`),
      ...['Dialog', 'Drawer', 'Menu'].flatMap((name) => [`${name} ${name} paper`, `${name} Paper root`]),
      'Card Paper root',
      'Drawer ListItemButton root',
      'Switch Switch track',
      'Switch Switch thumb',
      'Slider Slider rail',
      'Slider Slider valueLabel',
      'Tooltip Tooltip tooltip',
      'Badge Badge badge',
      'TextField OutlinedInput root',
      'TextField InputLabel root',
    ].map((line) => line.split(' '));

    it('`styleOverrides` and `sx`', SLOW, async () => {
      const page = await openStage();
      const found = [];
      for (const [specimen, name, slot] of PARTS) {
        const parts = [[`.Mui${name}-${slot}`, OWN]];
        await show(page, specimen, {}, { components: { [`Mui${name}`]: { styleOverrides: { [slot]: OWN } } } });
        found.push(...(await differencesIn(page, `overrides in ${specimen}`, parts)));
        if (!specimen.endsWith(name)) continue;
        await show(page, specimen, slot === 'root' ? { sx: OWN } : { slotProps: { [slot]: { sx: OWN } } });
        found.push(...(await differencesIn(page, `sx in ${specimen}`, parts)));
      }
      expect(found).toEqual([]);
    });

    it('a background in `sx`, also under the focus', async () => {
      const page = await openStage();
      const { backgroundColor } = OWN;
      for (const specimen of [
        'FilledButton',
        'TonalButton',
        'TextButton',
        'Fab',
        'IconButton',
        'TonalIconButton',
        'ToggleButton',
        'Checkbox',
        'Tab',
      ]) {
        await show(page, specimen, { sx: { backgroundColor } });
        expect
          .soft(await differencesIn(page, 'focus', [['.Mui-focusVisible', { backgroundColor }]]), specimen)
          .toEqual([]);
      }
    });

    it('other theme options, props and nested themes', SLOW, async () => {
      const page = await openStage();
      const rows = [
        ['FilledButton', {}, { shape: { borderRadius: 3 } }, 'button', { borderRadius: '3px' }],
        ['Card', {}, { shape: { cornerMedium: 2 } }, '.MuiCard-root', { borderRadius: '2px' }],
        ['FilledButton', {}, { palette: { primary: { main: '#b00020' } } }, 'button', { backgroundColor: '#b00020' }],
        ['FilledButton', {}, { typography: { button: { fontSize: 20 } } }, 'button', { fontSize: '20px' }],
        ['Menu', {}, { palette: { background: { paper: '#ffe' } } }, '.MuiPaper-root', { backgroundColor: '#ffe' }],
        [
          'Card',
          { variant: 'outlined' },
          { palette: { background: { paper: '#ffe' } } },
          '.MuiCard-root',
          { backgroundColor: '#ffe' },
        ],
        [
          'CircularProgress',
          {},
          { components: { MuiCircularProgress: { defaultProps: { size: 20 } } } },
          'span',
          { width: '20px' },
        ],
        [
          'TonalButton',
          {},
          { components: { MuiButton: { variants: [{ props: { variant: 'tonal' }, style: OWN }] } } },
          'button',
          OWN,
        ],
        ['Dialog', { slotProps: { paper: { elevation: 0 } } }, {}, '.MuiPaper-root', { boxShadow: 'none' }],
        ['ListItemButton', { sx: { height: 32 } }, {}, '.MuiListItemButton-root', { height: '32px' }],
        ['NestedButton', {}, { cssVariables: false }, 'button', { borderRadius: '4px', backgroundColor: '#1976d2' }],
      ];
      for (const [specimen, props, options, selector, style] of rows) {
        await show(page, specimen, props, options);
        expect
          .soft(await differencesIn(page, 'rest', [[selector, style]]), JSON.stringify([specimen, options]))
          .toEqual([]);
      }
    });
  });

  it('takes roles in `sx`, which follow the scheme', async () => {
    const page = await openStage();
    for (const mode of ['light', 'dark']) {
      const { tertiaryContainer, onTertiaryContainer } = colorSchemes[mode].palette;
      await show(
        page,
        'Box',
        { sx: { bgcolor: 'tertiaryContainer', color: 'var(--mui-palette-onTertiaryContainer)' } },
        { mode },
      );
      const style = { backgroundColor: tertiaryContainer, color: onTertiaryContainer };
      expect(await differencesIn(page, 'rest', [['.MuiBox-root', style]])).toEqual([]);
    }
  });
});
