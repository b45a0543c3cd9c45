import { bundleForBrowser } from '@lamella/testing/browser';
import { expect, test } from 'vitest';

// The skin, the type scale and the colour library.
const TRACES = ['--m3-', 'displayLarge', 'SchemeTonalSpot'];

async function tracesIn(entry) {
  const code = await bundleForBrowser(`import * as all from '${entry}'; console.log(all);`);
  return TRACES.filter((trace) => code.includes(trace));
}

test('an app gets Material 3 only by importing it', async () => {
  expect(await tracesIn('@lamella/material')).toEqual([]);
  expect(await tracesIn('@lamella/material/material3')).toEqual(TRACES);
});
