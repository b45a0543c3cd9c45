import { bundleForBrowser, KITS, kitsOf } from '../kits.mjs';
import { openPage } from '../page.mjs';
import { compare, rowOf, times } from '../report.mjs';
import { byKit, checkContent, takeTurns } from '../turns.mjs';

export const title = 'Script time in a warm page, in ms';
export const columns = [...Object.keys(KITS), 'Gain', 'Floor', 'With layout', 'MUI, layout', 'Gain, layout'];

export async function measure(scene, { floors, action = 're-render', mostRenders }, { browser, rounds }) {
  const kits = kitsOf(scene);
  const pages = await byKit(kits, async (kit) => openPage(browser, await bundleForBrowser(scene, kit)));
  const samples = await takeTurns(kits, { rounds, warmUp: 5 }, (kit) => pages[kit].call('sample', 1));
  for (const kit of kits) await pages[kit].close();
  checkContent(scene, samples);

  const rows = Object.entries({ mount: 'mount', update: action })
    .filter(([phase]) => floors[phase])
    .map(([phase, name]) => {
      const row = rowOf(
        `${scene}, ${name}`,
        compare(samples, (sample) => sample[phase].script),
        floors[phase],
      );
      const { cells, factor } = compare(samples, (sample) => sample[phase].withLayout);
      const faster = [cells['MUI 7'], cells['MUI 9']].toSorted((a, b) => parseFloat(a) - parseFloat(b))[0];
      Object.assign(row.cells, { 'With layout': cells.Lamella, 'MUI, layout': faster, 'Gain, layout': times(factor) });
      return row;
    });
  if (mostRenders === undefined) return rows;

  const renders = await byKit(kits, (kit) => String(Math.max(...samples[kit].map((sample) => sample.renders))));
  const miss = renders.Lamella > mostRenders && `${scene}: more than ${mostRenders} items were rendered.`;
  return [...rows, { label: `${scene}, items rendered`, cells: renders, miss }];
}
