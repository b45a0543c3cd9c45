import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { bundleForServer, KITS, kitsOf } from '../kits.mjs';
import { compare, rowOf } from '../report.mjs';
import { byKit, checkContent, takeTurns } from '../turns.mjs';

export const title = 'renderToString in Node, in ms';
export const columns = [...Object.keys(KITS), 'Gain', 'Floor'];

export async function measure(scene, { floors }, { rounds }) {
  const kits = kitsOf(scene);
  const workers = await byKit(
    kits,
    async (kit) => new Worker((await bundleForServer(scene, kit)).script, { eval: true, execArgv: [] }),
  );
  const rows = [];
  for (const [name, withCache] of Object.entries({ 'own cache': true, 'no set-up': false })) {
    const samples = await takeTurns(kits, { rounds, warmUp: 5 }, async (kit) => {
      workers[kit].postMessage({ withCache });
      return (await once(workers[kit], 'message'))[0];
    });
    checkContent(scene, samples);
    rows.push(
      rowOf(
        `${scene}, ${name}`,
        compare(samples, ({ time }) => time),
        floors.server,
      ),
    );
  }
  for (const kit of kits) await workers[kit].terminate();
  return rows;
}
