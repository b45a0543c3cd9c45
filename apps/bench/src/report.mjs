const COLUMNS = [
  ['Mount', 'mount', 'script'],
  ['with layout', 'mount', 'withLayout'],
  ['Re-render', 'update', 'script'],
  ['with layout', 'update', 'withLayout'],
];

function summarize(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 };
}

const row = (cells) => console.log(`| ${cells.map((cell) => cell.padEnd(14)).join(' | ')} |`);

/** Prints a scene's table. Returns whether it reached its floors. */
export function report({ title, floors, action, mostRenders }, runs) {
  const results = Object.fromEntries(
    runs.map(({ kit, samples }) => [
      kit,
      COLUMNS.map(([, phase, kind]) => summarize(samples.map((sample) => sample[phase][kind]))),
    ]),
  );
  const speedUps = COLUMNS.map(
    (_, at) => Math.min(results['MUI 7'][at].median, results['MUI 9'][at].median) / results.Lamella[at].median,
  );

  console.log(`\n${title}\n`);
  row(['', ...COLUMNS.map(([heading]) => (heading === 'Re-render' && action) || heading)]);
  row(Array(COLUMNS.length + 1).fill('---'));
  for (const [kit, cells] of Object.entries(results))
    row([kit, ...cells.map(({ median, spread }) => `${median.toFixed(1)} ± ${spread.toFixed(1)}`)]);
  row(['Speed-up', ...speedUps.map((factor) => `${factor.toFixed(1)}x`)]);

  const missed = COLUMNS.filter(([, phase, kind], at) => kind === 'script' && speedUps[at] < floors[phase]);
  for (const [heading, phase] of missed) console.log(`${heading} is below its floor of ${floors[phase]}x.`);
  if (mostRenders === undefined) return missed.length === 0;

  const renders = Math.max(...runs.find(({ kit }) => kit === 'Lamella').samples.map((sample) => sample.renders));
  console.log(`Items that Lamella rendered for it: ${renders}, of at most ${mostRenders}.`);
  return missed.length === 0 && renders <= mostRenders;
}
