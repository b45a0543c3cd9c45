// Plain JavaScript, because the benchmark runs it in Node without a compiler.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

export const NO_CHROMIUM =
  'Chromium was not found. Install it (on Debian: apt-get install chromium), or set CHROME_PATH to a Chrome or Chromium executable.';

/** @returns {string | undefined} */
export function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return (CHROME_PATH ? [CHROME_PATH] : onPath).find((file) => existsSync(file));
}

/** @returns {Promise<import('playwright-core').Browser>} */
export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  return chromium.launch({
    executablePath,
    // Playwright hides scrollbars, and with them every bug that they cause.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
