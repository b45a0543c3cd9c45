import { bundleForBrowser, kitsOf } from '../kits.mjs';
import { openPage } from '../page.mjs';
import { summarize, times } from '../report.mjs';
import { takeTurns } from '../turns.mjs';

const SCALE = 10;
// Even bare elements grow a little faster than their number, as they outgrow the processor's caches and the young
// heap. Work that grows with the square would give 100.
const MOST = 15;

export const title = `Lamella at ${SCALE} times the size, over itself at the usual size`;
export const columns = ['Mount', 'Update', 'Heap'];

async function factorsOf(scene, kit, { browser, rounds }) {
  const { call, heap, close } = await openPage(browser, await bundleForBrowser(scene, kit));
  const scales = [1, SCALE];
  const samples = await takeTurns(scales, { rounds: Math.ceil(rounds / 2), warmUp: 2 }, (scale) =>
    call('sample', scale),
  );
  const heaps = await takeTurns(scales, { rounds: 1 }, async (scale) => {
    const empty = await heap();
    await call('show', scale);
    const full = await heap();
    await call('clear');
    return full - empty;
  });
  await close();

  const growthOf = (results, read) =>
    summarize(results[SCALE].map(read)).median / summarize(results[1].map(read)).median;
  return [
    growthOf(samples, ({ mount }) => mount.script),
    growthOf(samples, ({ update }) => update.script),
    growthOf(heaps, Number),
  ];
}

const cellsOf = (factors) => Object.fromEntries(columns.map((column, at) => [column, times(factors[at])]));

export async function measure(scene, _, settings) {
  const factors = await factorsOf(scene, 'Lamella', settings);
  const miss = Math.max(...factors) > MOST && `${scene} grows more than ${MOST} times.`;
  const row = { label: scene, cells: cellsOf(factors), miss };
  if (!miss || !kitsOf(scene).includes('Bare')) return [row];
  // This row shows whether the growth is the kit's or the browser's.
  return [row, { label: `${scene}, bare elements`, cells: cellsOf(await factorsOf(scene, 'Bare', settings)) }];
}
