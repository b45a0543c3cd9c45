// Plain JavaScript, because the benchmark runs it in Node without a compiler.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

// Chromium reads one such list, so this takes the place of Playwright's.
const DISABLED_FEATURES = [
  // Each context opens a window, whose toolbar is made of web pages. They cost twice what a test's own page does.
  ...['PreloadTopChromeWebUI', 'InitialWebUI', 'WebUIReloadButton', 'SpareRendererForSitePerProcess'],
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'LensOverlay'],
  // These reach for the network.
  ...['AimEnabled', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch'],
  // These get in the way of a driven page.
  ...['HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'PaintHolding', 'DestroyProfileOnBrowserClose'],
  'AvoidUnnecessaryBeforeUnloadCheckSync',
];

export const NO_CHROMIUM =
  'Chromium was not found. Install it (on Debian: apt-get install chromium), or set CHROME_PATH to a Chrome or Chromium executable.';

/** @returns {string | undefined} */
export function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return (CHROME_PATH ? [CHROME_PATH] : onPath).find((file) => existsSync(file));
}

/**
 * @param {{ args?: string[], disabledFeatures?: string[] }} [extra]
 * @returns {Promise<import('playwright-core').Browser>}
 */
export function launchChromium({ args = [], disabledFeatures = [] } = {}) {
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
      `--disable-features=${[...DISABLED_FEATURES, ...disabledFeatures].join(',')}`,
      ...args,
    ],
  });
}
