import { setTimeout as sleep } from 'node:timers/promises';
import { KITS } from './kits.mjs';

// A kit goes on collecting garbage and compiling after its turn, which would be charged to the next one.
const PAUSE = 100;

/** An object with an entry for each kit, made one after the other. */
export async function byKit(kits, make) {
  const made = {};
  for (const kit of kits) made[kit] = await make(kit);
  return made;
}

/** Each kit's samples. The kits take turns within a round, so that a busy moment of the machine falls on all. */
export async function takeTurns(kits, { rounds, warmUp = 0 }, sample) {
  const samples = await byKit(kits, () => []);
  for (let round = -warmUp; round < rounds; round += 1) {
    for (const kit of kits) {
      const result = await sample(kit);
      if (round >= 0) samples[kit].push(result);
      await sleep(PAUSE);
    }
  }
  return samples;
}

/** Kits that run the same source must give the same text. The others must show the same items, in order. */
export function checkContent(scene, samples) {
  const itemsOf = (text) => [...new Set(text.match(/Item \d+/g))].join() || text;
  const expected = samples.Lamella[0].content;
  for (const [kit, [{ content }]] of Object.entries(samples)) {
    const same = KITS[kit].suffix ? itemsOf(content) === itemsOf(expected) : content === expected;
    if (!same) throw new Error(`${kit} and Lamella rendered different content in "${scene}".`);
  }
}
