import { THEMES } from './themes';

export const FIXTURE = new URL('./gallery.fixture.tsx', import.meta.url);
export const THEME_NAMES = Object.keys(THEMES);
/** For a test that works through the whole gallery. */
export const SLOW = { timeout: 120_000 };

const settle = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Mounts the gallery on the `Stage` scene. */
export async function show(page, settings) {
  await page.evaluate((given) => window.show(given), settings);
  await settle(page);
}

/** Presses the button that opens an overlay, with no pointer, which would hover over something. */
export async function openOverlay(page, name) {
  await page.evaluate(
    (text) => [...document.querySelectorAll('button')].find((button) => button.textContent === text).click(),
    `Open ${name}`,
  );
  await settle(page);
}
