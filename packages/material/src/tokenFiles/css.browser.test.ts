import { sharedChromium } from '@lamella/testing/browser';
import { expect, it, onTestFinished } from 'vitest';
import { exportTokens } from '@lamella/material/tokenFiles';

// prettier-ignore
const AWKWARD = [
  'red; } p { color: red', '</style><p>', '"</style><p>"', '/*', '"', "'", '\\', '(', 'a[b)', 'red !important', '"a\n"; color: red',
  'url(a"b); color: red; --x: "c)', 'u\\72l(a"b); color: red; --x: "c)', 'xurl(/*)', 'url(',
];
const SOUND = ['url(data:image/png;base64,AA==)', '"a;b}"', 'calc((1px + 2em) * 3)'];

it('writes a style sheet that Chromium reads, in which every name and value stays text', async () => {
  const texts = [...AWKWARD, ...SOUND];
  const { text, skipped } = exportTokens(
    {
      colorSchemes: { dark: true },
      values: texts,
      names: Object.fromEntries(AWKWARD.map((name) => [name, 'safe'])),
    },
    { format: 'css' },
  );
  const page = await (await sharedChromium()).newPage({ colorScheme: 'dark' });
  onTestFinished(() => page.close());
  await page.setContent(
    `<style>${text}</style><main style="background: var(--mui-palette-background-default)"></main>`,
  );
  const read = (names) =>
    page
      .locator('main')
      .evaluate((main, names) => names.map((name) => getComputedStyle(main).getPropertyValue(name)), names);

  expect(await read(['background-color', 'color', '--x', '--mui-zIndex-modal'])).toEqual([
    'rgb(18, 18, 18)',
    'rgb(255, 255, 255)',
    '',
    '1300',
  ]);
  expect(await page.locator('p').count()).toBe(0);
  expect(await read(AWKWARD.map((name) => `--mui-names-${name}`))).toEqual(AWKWARD.map(() => 'safe'));
  const values = await read(texts.map((_, index) => `--mui-values-${index}`));
  expect(values).toEqual([...AWKWARD.map(() => expect.stringMatching(/^"[^"]+"$/)), ...SOUND]);
  expect(skipped).toHaveLength(AWKWARD.length);
});
