import { bundleForBrowser, PEERS } from '../kits.mjs';
import { openPage } from '../page.mjs';
import { compare, rowOf } from '../report.mjs';
import { byKit, takeTurns } from '../turns.mjs';

export const title = 'Script time in a new page, in ms';
export const columns = [...PEERS, 'Gain', 'Floor'];

export async function measure(scene, _, { browser, rounds }) {
  const bundles = await byKit(PEERS, (kit) => bundleForBrowser(scene, kit));
  const samples = await takeTurns(PEERS, { rounds: Math.ceil(rounds / 2) }, async (kit) => {
    const { importTime, call, close } = await openPage(browser, bundles[kit]);
    const { mount } = await call('show', 1);
    await close();
    return { importTime, mount };
  });
  return [
    rowOf(
      `${scene}, import`,
      compare(samples, ({ importTime }) => importTime),
      1,
    ),
    rowOf(
      `${scene}, first render`,
      compare(samples, ({ mount }) => mount.script),
      1,
    ),
  ];
}
