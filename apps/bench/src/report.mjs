/** The median, and half the interquartile range. */
export function summarize(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { median: at(0.5), spread: values.length > 1 ? (at(0.75) - at(0.25)) / 2 : undefined };
}

const figure = (value) => value.toFixed(value < 100 ? 1 : 0);
const show = ({ median, spread }) => figure(median) + (spread === undefined ? '' : ` ± ${figure(spread)}`);

/** One figure of every kit: a cell for each, and how many times lower Lamella's is than the lower Material UI's. */
export function compare(samples, read) {
  const results = Object.fromEntries(Object.entries(samples).map(([kit, list]) => [kit, summarize(list.map(read))]));
  const factor = Math.min(results['MUI 7'].median, results['MUI 9'].median) / results.Lamella.median;
  return { factor, cells: Object.fromEntries(Object.entries(results).map(([kit, result]) => [kit, show(result)])) };
}

export const times = (factor) => `${factor.toFixed(1)}x`;

/** A row for a comparison that has a floor. */
export function rowOf(label, { cells, factor }, floor) {
  return {
    label,
    cells: { ...cells, Gain: times(factor), Floor: `${floor}x` },
    miss: factor < floor && `${label}: ${factor.toFixed(2)}x is below the floor of ${floor}x.`,
  };
}

export function printRow(cells) {
  console.log(`| ${cells.map((cell = '', at) => cell.padEnd(at === 0 ? 30 : 11)).join(' | ')} |`);
}
