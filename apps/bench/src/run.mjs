// Usage: npm run bench -- [scene or measure...] [--rounds=N]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '@lamella/testing/chromium';
import * as cold from './measures/cold.mjs';
import * as growth from './measures/growth.mjs';
import * as memory from './measures/memory.mjs';
import * as server from './measures/server.mjs';
import * as speed from './measures/speed.mjs';
import { printRow } from './report.mjs';
import { SCENES } from './scenes.mjs';

const MEASURES = { speed, server, cold, memory, growth };

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '15' } },
});
const rounds = Number(values.rounds);
const known = Object.keys({ ...MEASURES, ...SCENES });
const unknown = positionals.find((name) => !known.includes(name));
if (unknown || !Number.isInteger(rounds) || rounds < 1) {
  console.error(
    unknown
      ? `There is no measure or scene "${unknown}". Choose from: ${known.join(', ')}.`
      : '--rounds takes a whole number from 1.',
  );
  process.exit(2);
}

/** The entries that the command names, or all of them. */
function chosen(table) {
  const named = Object.entries(table).filter(([name]) => positionals.includes(name));
  return named.length > 0 ? named : Object.entries(table);
}

const browser = await launchChromium();
console.log(
  `Chromium ${browser.version()}, Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}.`,
  `\nMedians of ${rounds} rounds, ± half the interquartile range. Gain is over the better Material UI.`,
);
const misses = [];
try {
  for (const [name, { title, columns, measure }] of chosen(MEASURES)) {
    const scenes = chosen(SCENES).filter(([, { also }]) => name === 'speed' || also?.includes(name));
    if (scenes.length === 0) continue;
    console.log(`\n${title}\n`);
    printRow(['', ...columns]);
    printRow(Array(columns.length + 1).fill('---'));
    for (const [scene, settings] of scenes) {
      for (const { label, cells, miss } of await measure(scene, settings, { browser, rounds })) {
        printRow([label, ...columns.map((column) => cells[column])]);
        if (miss) misses.push(miss);
      }
    }
  }
} finally {
  await browser.close();
}
if (misses.length > 0) {
  console.log(`\n${misses.join('\n')}`);
  process.exitCode = 1;
}
