import { readFileSync } from 'node:fs';
import { describeInBrowser } from '@lamella/testing/browser';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { FIXTURE, openOverlay, show, SLOW, THEME_NAMES } from './stage.fixture';

const MANUAL = readFileSync(new URL('../../../../docs/accessibility.md', import.meta.url), 'utf8');

/** The colour pairs in the manual's table for a mode. */
const listed = (mode) =>
  [...MANUAL.matchAll(/^\| (light|dark) \|.*`(#\w+)` on `(#\w+)`/gm)].flatMap(([, rowMode, text, background]) =>
    rowMode === mode ? `${text} on ${background}` : [],
  );

/** A contrast finding as its colours, and any other as its rule and element. */
async function findings(context) {
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await window.axe.run(context, { runOnly, resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ any, html }) =>
      id === 'color-contrast' ? `${any[0].data.fgColor} on ${any[0].data.bgColor}` : `${id}: ${html}`,
    ),
  );
}

describeInBrowser('axe on the gallery', FIXTURE, (open) => {
  it.each(
    THEME_NAMES.flatMap((theme) => [
      [theme, 'light'],
      [theme, 'dark'],
    ]),
  )('finds only what the manual lists, in the %s theme, %s', SLOW, async (theme, mode) => {
    const page = await open('Stage', { reducedMotion: 'reduce' });
    await page.evaluate(axe.source);
    await show(page, { theme, mode });
    const found = await page.evaluate(findings, '#gallery');
    for (const name of ['menu', 'dialog', 'left drawer']) {
      await show(page, { theme, mode, family: 'overlays' });
      await openOverlay(page, name);
      found.push(...(await page.evaluate(findings, '.MuiModal-root')));
    }
    expect([...new Set(found)].sort()).toEqual(theme === 'default' ? listed(mode).sort() : []);
  });
});
