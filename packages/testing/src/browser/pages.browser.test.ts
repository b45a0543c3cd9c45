import { expect, it } from 'vitest';
import { describeInBrowser } from './describeInBrowser';

const stateOf = (page) =>
  page.evaluate(() => ({
    stored: [localStorage.length, sessionStorage.length, document.cookie, window.name, window.injected],
    view: [innerWidth, scrollY, matchMedia('(prefers-color-scheme: dark)').matches, history.length],
    input: [document.querySelector('input').value, document.querySelector('input:is(:hover, :focus)')?.localName],
    year: new Date().getFullYear(),
  }));

const USES = {
  async 'storage, input and media'(page) {
    await page.evaluate(() => {
      localStorage.a = sessionStorage.a = window.name = document.cookie = 'a=1';
      history.pushState(null, '', '#further');
      scrollTo(0, 500);
    });
    await page.getByLabel('Note').fill('left over');
    await page.mouse.move(100, 100);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 400, height: 400 });
    await page.route('**/*.js', (route) => route.abort());
  },
  'a fake clock': (page) => page.clock.install({ time: 0 }),
  'an init script': (page) => page.addInitScript('window.injected = true'),
  'a key held down': (page) => page.keyboard.down('Control'),
};

describeInBrowser('the page of a test', new URL('./pages.fixture.tsx', import.meta.url), (open) => {
  let first;

  it.each([...Object.keys(USES), 'nothing'])('is as good as new, and then has %s', async (name) => {
    const page = await open('Tall');
    const state = await stateOf(page);
    expect(state).toEqual((first ??= state));
    await page.getByLabel('Note').press('b');
    expect(await page.getByLabel('Note').inputValue()).toBe('b');
    await USES[name]?.(page);
  });
});
