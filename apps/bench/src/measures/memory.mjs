import { bundleForBrowser, PEERS } from '../kits.mjs';
import { openPage } from '../page.mjs';
import { compare, rowOf } from '../report.mjs';
import { takeTurns } from '../turns.mjs';

export const title = 'JavaScript heap after collecting garbage, in MB';
export const columns = [...PEERS, 'Gain', 'Floor'];

export async function measure(scene, _, { browser }) {
  const samples = await takeTurns(PEERS, { rounds: 1 }, async (kit) => {
    const { call, heap, close } = await openPage(browser, await bundleForBrowser(scene, kit));
    await call('show', 1);
    const mounted = await heap();
    await call('clear');
    await call('cycle', 100);
    const left = await heap();
    await close();
    return { mounted, left };
  });
  return [
    rowOf(
      `${scene}, mounted`,
      compare(samples, ({ mounted }) => mounted),
      1,
    ),
    rowOf(
      `${scene}, after 100 mounts`,
      compare(samples, ({ left }) => left),
      1,
    ),
  ];
}
