// Usage: npm run bench -- [scene...] [--rounds=N]
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launchChromium } from '@lamella/testing/chromium';
import { bundleScene, KITS } from './kits.mjs';
import { report } from './report.mjs';
import { SCENES } from './scenes.mjs';

const WARM_UP_ROUNDS = 5;
// A page goes on collecting garbage and compiling after its turn, which would be charged to the next kit.
const PAUSE = 100;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '21' } },
});
const rounds = Number(values.rounds);
const unknown = positionals.find((name) => !Object.hasOwn(SCENES, name));
if (unknown || !Number.isInteger(rounds) || rounds < 1) {
  console.error(
    unknown
      ? `There is no scene "${unknown}". Choose from: ${Object.keys(SCENES).join(', ')}.`
      : '--rounds takes a whole number from 1.',
  );
  process.exit(2);
}

async function openScene(browser, script) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  // Only a cross-origin isolated page gets a fine clock.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', headers, body: '<!doctype html><meta charset="utf-8"><body>' }),
  );
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: script });
  return page;
}

/** The kits take turns within each round, so that a busy moment of the machine falls on all of them. */
async function measure(browser, scene) {
  const runs = [];
  for (const kit of Object.keys(KITS)) {
    const script = await bundleScene(scene, kit);
    if (script) runs.push({ kit, page: await openScene(browser, script), samples: [] });
  }
  for (let round = -WARM_UP_ROUNDS; round < rounds; round += 1) {
    for (const { page, samples } of runs) {
      const sample = await page.evaluate(() => window.sample());
      if (round >= 0) samples.push(sample);
      await sleep(PAUSE);
    }
  }
  for (const { kit, page, samples } of runs) {
    if (samples[0].content !== runs[0].samples[0].content)
      throw new Error(`${kit} and ${runs[0].kit} rendered different content in "${scene}".`);
    await page.close();
  }
  return runs;
}

const browser = await launchChromium();
console.log(
  `Chromium ${browser.version()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}. Medians of ${rounds} rounds in ms, ± half the interquartile range.`,
);
try {
  for (const scene of positionals.length > 0 ? positionals : Object.keys(SCENES)) {
    if (!report(SCENES[scene], await measure(browser, scene))) process.exitCode = 1;
  }
} finally {
  await browser.close();
}
