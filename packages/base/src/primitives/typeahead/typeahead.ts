import { moveInList } from '../listNavigation';

/** What has been typed lately, and when. */
export interface TypeaheadQuery {
  readonly text: string;
  readonly time: number;
}

const PAUSE = 500;

/** Whether a key types a character, and is not a shortcut. AltGr reports itself as Control with Alt. */
export function isTypeaheadKey(event: Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'key' | 'metaKey'>): boolean {
  return /^.$/u.test(event.key) && !event.metaKey && event.ctrlKey === event.altKey;
}

/** Adds a character to a query, or starts a new one after a pause. */
export function extendTypeahead(query: TypeaheadQuery | undefined, character: string, time: number): TypeaheadQuery {
  return { text: (query && time - query.time <= PAUSE ? query.text : '') + character.toLowerCase(), time };
}

function startsWith(label: string | undefined, text: string): boolean {
  const lower = label?.trim().toLowerCase().replace(/\s+/g, ' ') ?? '';
  // A plain letter also finds its accented forms, which many keyboards cannot type in one stroke.
  return lower.startsWith(text) || lower.normalize('NFD').replace(/\p{M}/gu, '').startsWith(text);
}

/**
 * The item that a query leads to from the current one (-1 for none). One letter, however often it is repeated, steps
 * through the items that start with it; a longer text stays on the current item while that matches.
 * An item whose label is undefined is passed over.
 */
export function matchTypeahead<Item>(
  items: readonly Item[],
  from: number,
  { text }: TypeaheadQuery,
  labelOf: (item: Item) => string | undefined,
): Item | undefined {
  const [first, ...others] = text;
  const steps = others.every((character) => character === first);
  const skip = (item: Item): boolean => !startsWith(labelOf(item), steps ? first : text);
  return moveInList(items, steps ? from : from - 1, 'next', { skip });
}
