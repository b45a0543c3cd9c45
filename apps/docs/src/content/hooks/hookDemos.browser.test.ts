import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { axeFindings, describeWithChromium } from '@lamella/testing/browser';
import { build } from 'esbuild';
import { beforeAll, expect, it } from 'vitest';

const root = path.resolve(import.meta.dirname, '../../../../..');
const files = readdirSync(import.meta.dirname, { recursive: true }).map((file) => file.replaceAll(path.sep, '/'));
const demos = files.filter((file) => file.endsWith('.tsx'));
const read = (file) => readFileSync(path.join(import.meta.dirname, file), 'utf8');
const nameOf = (file) => file.replace(/^[^/]+\/|\.tsx$/g, '');

let bundle;
beforeAll(async () => {
  const contents = `
    import { StrictMode } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    ${demos.map((file, index) => `import Demo${index} from './${file}';`).join('')}
    const demos = { ${demos.map((file, index) => `'${nameOf(file)}': <Demo${index} />`)} };
    const root = createRoot(document.querySelector('main'));
    window.show = (names) =>
      flushSync(() => root.render(<StrictMode>{names.map((name) => <div key={name}>{demos[name]}</div>)}</StrictMode>));`;
  bundle = await build({
    stdin: { contents, loader: 'tsx', resolveDir: import.meta.dirname },
    absWorkingDir: root,
    tsconfig: path.join(root, 'tsconfig.json'),
    bundle: true,
    metafile: true,
    write: false,
    outdir: 'out',
    jsx: 'automatic',
  });
});

it('the hook demos bundle no Emotion, and no Lamella package but base', () => {
  const inputs = Object.keys(bundle.metafile.inputs);
  expect(new Set(inputs.flatMap((file) => /^packages\/(\w+)/.exec(file)?.[1] ?? []))).toEqual(new Set(['base']));
  expect(inputs.filter((file) => file.includes('emotion'))).toEqual([]);
});

it("a page's demos use every hook that it documents", () => {
  const unused = files
    .filter((file) => file.endsWith('/index.md'))
    .flatMap((page) => {
      const code = demos
        .filter((file) => path.dirname(file) === path.dirname(page))
        .map(read)
        .join();
      const names = /^documents: (.*)$/m.exec(read(page))[1].split(', ');
      return names.filter((name) => !new RegExp(`\\b${name}[(<]|<${name}\\b`).test(code));
    });
  expect(unused).toEqual([]);
});

/** A demo, the keys to press from just before it, and what the page must then hold. */
const JOURNEYS = [
  ['button/Buttons', 'Tab Enter Space', '.button-count:text-is("2")'],
  ['button/Buttons', 'Tab Enter Tab Enter', ':focus[aria-disabled=true]'],
  ['toggle-group/TextStyle', 'Tab Enter Tab Space', '[data-style=italic]'],
  ['chip/Filters', 'Tab Delete Backspace', ':focus:first-child:has-text("Garden")'],
  ['speed-dial/Create', 'Tab ArrowUp ArrowUp ArrowUp ArrowDown Enter', 'text=Created: List'],
  ['checkbox/Packing', 'Tab Space', 'label:has-text("Compass") :checked'],
  ['switch/Settings', 'Tab Tab Space', 'label:has-text("Garden") [data-on=true]'],
  ['radio-group/Delivery', 'Tab ArrowDown', '[data-checked=true]:has-text("Courier")'],
  ['input/FloatingLabel', 'Tab 7', '[data-raised=true] + [aria-invalid=true]'],
  ['autosize/Note', 'Tab Enter Enter Enter', 'textarea:focus[style*=height]'],
  ['number-field/Weight', 'Tab ArrowUp PageUp Shift+ArrowDown', '[aria-valuetext="3 kg"]'],
  ['number-field/Weight', 'Tab x Enter', 'text=Enter a number.'],
  ['select/Wood', 'Tab b', 'text=Value: birch'],
  ['select/Wood', 'Tab Enter ArrowUp', '[role=option]:focus:text-is("Birch")'],
  ['select/Wood', 'Tab Enter End Escape', ':focus[aria-expanded=false]:text-is("Oak")'],
  ['autocomplete/River', 'Tab ArrowDown PageDown Enter', 'text=River: Niger'],
  [
    'autocomplete/Herbs',
    'Tab m ArrowDown Enter ArrowLeft ArrowLeft Delete ArrowDown',
    'body:not(:has([value=Dill])) [aria-selected=true]:text-is("Mint")',
  ],
  ['virtual-options/Shelves', 'Tab ArrowDown End', '[data-highlighted]:text-is("Shelf 10000")'],
  ['slider/Hours', 'Tab ArrowLeft Tab PageUp', 'text=Open from 8:00 to 23:00'],
  ['rating/Score', 'Tab ArrowRight', 'text=Very good'],
  ['rating/Score', 'Tab ArrowRight ArrowRight ArrowRight', 'text=Not rated'],
  ['dialog/Rename', 'Tab Enter Shift+Tab', ':focus:text-is("Cancel")'],
  ['dialog/Discard', 'Tab Enter', 'role=alertdialog[name="Discard this draft?"]'],
  ['modal/Sheet', 'Tab Enter Tab Tab', '[data-open] :focus:text-is("Close")'],
  ['modal/Sheet', 'Tab Enter Tab Escape', 'body:not(:has(.modal-layer)) :focus:text-is("Show departures")'],
  ['modal/Swatches', 'Tab Tab Enter Tab Escape', 'body:not(:has(.modal-layer)) :focus:text-is("View coral")'],
  ['swipeable-drawer/Layers', 'Tab Enter', 'role=checkbox[name="Roads"]'],
  ['menu/FileMenu', 'Tab ArrowUp ArrowRight p ArrowRight ArrowLeft', ':focus[aria-expanded=false]:text-is("Picture")'],
  ['menu/ViewMenu', 'Tab End Enter', '[aria-checked=true]:text-is("Feet")'],
  ['popover/Filters', 'Tab Enter Tab Space Escape', ':focus[aria-expanded=false] + :text-is("Direct trains")'],
  ['tooltip/Zoom', 'Tab', 'role=tooltip[name="Zoom out"]'],
  ['tooltip/Seats', 'Tab Tab', 'role=tooltip[name="Middle"]'],
  ['snackbar/Queue', 'Tab Enter Enter Enter Tab Escape', 'text=Invoice 3 sent'],
  ['snackbar/Undo', 'Tab Enter Tab', '[role=alert] :focus'],
  ['tabs/Forecast', 'Tab ArrowLeft Enter Tab', ':focus:has-text("fog")'],
  ['choice/Bar', 'Tab Tab Tab Enter', 'text=Index: 2'],
  ['breadcrumbs/Trail', 'Tab Tab Enter', 'li:has(:focus) + li:has-text("Install")'],
  ['pagination/Pages', 'Tab Enter', '[aria-current]:text-is("5")'],
  ['stepper/Order', 'Tab Enter', '[aria-current=step]:has-text("Delivered")'],
  ['skip-link/Skip', 'Tab Enter', ':focus:has-text("Trams")'],
  ['scroll-trigger/HidingBar', 'Tab End', '[role=group]:has([data-hidden=true])'],
  ['accordion/Questions', 'Tab Tab Enter', 'role=region[name="Is there food on board?"]'],
  ['badge/Unread', 'Tab Tab Enter Enter', 'text=9+'],
  ['image/Fallback', 'Tab', 'text=Coast: error'],
  ['presence/Notice', 'Tab Enter', '.presence-demo:not(:has(.presence-notice))'],
  ['transition/Parcel', 'Tab Enter', 'code:text-is("entered")'],
  ['portal/Slots', 'Tab A', 'strong:text-is("A")'],
  ['positioning/Placement', 'Tab Enter', 'text=Placed: bottom'],
  ['positioning/Origin', 'Tab Enter', '[style*=top]:has-text("Platform 9")'],
  ['dismiss/Layers', 'Tab Enter Tab Enter Escape', ':focus[aria-expanded=false]:text-is("Stops")'],
  ['focus-scope/Editor', 'Tab Enter Shift+Tab', ':focus:text-is("Done")'],
  ['focus-visible/Booking', 'Tab', 'kbd'],
  ['focus-visible/Booking', 'Tab Enter', ':focus:has-text("Table 6")'],
  ['collection/Toolbar', 'Tab ArrowLeft', ':focus[tabindex="0"]:text-is("Eraser")'],
  ['controlled/Guests', 'Tab Enter Tab Enter Shift+Tab Enter', 'text=Guests: 3'],
  ['effects/Odometer', 'Tab Enter Tab Space', 'text=/\\d\\d m/'],
];

describeWithChromium('the hook demos', (newPage) => {
  async function open(options) {
    const page = await newPage(options);
    const output = (extension) => bundle.outputFiles.find((file) => file.path.endsWith(extension)).text;
    await page.setContent(`<!doctype html><html lang="en" style="color-scheme: light dark"><title>Demos</title>
      <body style="background: Canvas"><span tabindex="-1"></span><main></main>`);
    await page.addStyleTag({ content: output('.css') });
    await page.addScriptTag({ content: output('.js') });
    return page;
  }
  const show = (page, names) => page.evaluate((given) => window.show(given), names);

  it.each(['light', 'dark'])('fit 320px and give axe nothing, in %s', async (colorScheme) => {
    const page = await open({ colorScheme, viewport: { width: 320, height: 600 } });
    await show(page, demos.map(nameOf));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    expect(await axeFindings(page)).toEqual([]);
  });

  it('work by keyboard', { timeout: 180_000 }, async () => {
    const page = await open();
    for (const [name, keys, outcome] of JOURNEYS) {
      await show(page, []);
      await show(page, [name]);
      await page.locator('body > span').focus();
      for (const key of keys.split(' ')) await page.keyboard.press(key);
      const failure = await page
        .locator(outcome)
        .waitFor()
        .catch((error) => error.message);
      expect.soft(failure, `${name}: ${keys}`).toBeUndefined();
    }
  });
});
