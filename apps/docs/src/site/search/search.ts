/** Something that can be found. */
export interface Entry {
  kind: keyof typeof WEIGHTS;
  /** What it is, for the visitor: "Guide", "Props". */
  label: string;
  url: string;
  title: string;
  /** A page's summary, or the name of what holds it. */
  detail: string;
}

const WEIGHTS = { page: 30, export: 18, heading: 10, member: 0 };
const MOST = 30;

/** Lower case, without spaces or marks, and with "colour" spelt as the API spells it. */
const squeeze = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replaceAll('colour', 'color');

/** Whether a word of the text, or of a name such as `useNativeSelect`, starts with this, or it spans several. */
function mentions(text: string, word: string): boolean {
  if (!squeeze(text).includes(word)) return false;
  const parts = text.split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u);
  return parts.some((_part, index) => squeeze(parts.slice(index).join('')).startsWith(word));
}

function scoreOf({ kind, title, detail }: Entry, words: string[]): number {
  const inTitle = words.filter((word) => mentions(title, word));
  // Only a page is found by its detail alone, or every prop of Button would answer to "button".
  if (inTitle.length === 0 && kind !== 'page') return 0;
  if (!words.every((word) => inTitle.includes(word) || mentions(detail, word))) return 0;
  const [name, phrase] = [squeeze(title), words.join('')];
  const exact = name === phrase || name === `${phrase}s`;
  const fit = exact ? 70 : name.startsWith(phrase) ? 45 : (35 * inTitle.length) / words.length;
  return fit + WEIGHTS[kind] - name.length / 100;
}

/** The entries that hold every word of the query, best first, and in their own order where they tie. */
export function search(entries: readonly Entry[], query: string): Entry[] {
  const words = query
    .split(/[\s.]+/)
    .map(squeeze)
    .filter(Boolean);
  if (words.length === 0) return [];
  return entries
    .map((entry) => ({ entry, score: scoreOf(entry, words) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST)
    .map(({ entry }) => entry);
}
