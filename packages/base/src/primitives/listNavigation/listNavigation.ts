export type ListMove = 'next' | 'previous' | 'first' | 'last';

export interface ListLayout {
  /** Which arrows move along the list. The default is `vertical`. */
  orientation?: 'horizontal' | 'vertical' | 'both' | undefined;
  /** Swaps the left and right arrows. */
  rtl?: boolean | undefined;
}

type KeyPress = Pick<KeyboardEvent, 'key'> & Partial<Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'metaKey'>>;

/** The move that a key asks for, if any. Keys with Alt, Control or Meta are left to the browser. */
export function listMoveOf(event: KeyPress, { orientation = 'vertical', rtl }: ListLayout = {}): ListMove | undefined {
  const { key } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (key === 'Home') return 'first';
  if (key === 'End') return 'last';
  if (orientation !== 'horizontal' && (key === 'ArrowDown' || key === 'ArrowUp')) {
    return key === 'ArrowDown' ? 'next' : 'previous';
  }
  if (orientation !== 'vertical' && (key === 'ArrowRight' || key === 'ArrowLeft')) {
    return key === (rtl ? 'ArrowLeft' : 'ArrowRight') ? 'next' : 'previous';
  }
  return undefined;
}

export interface ListRules<Item> {
  /** Goes round from one end to the other. The default is true. */
  wrap?: boolean | undefined;
  /** Says which items to pass over, such as disabled ones. */
  skip?: ((item: Item) => boolean | undefined) | undefined;
}

/** The item that a move leads to, or undefined if there is none. From no item (-1), it enters at the near end. */
export function moveInList<Item>(
  items: readonly Item[],
  from: number,
  move: ListMove,
  { wrap = true, skip }: ListRules<Item> = {},
): Item | undefined {
  const count = items.length;
  const step = move === 'next' || move === 'first' ? 1 : -1;
  const fromEnd = move === 'first' || move === 'last' || from < 0;
  const start = fromEnd ? (step > 0 ? -1 : count) : from;
  for (let distance = 1; distance <= count; distance += 1) {
    const index = start + step * distance;
    if (!wrap && (index < 0 || index >= count)) break;
    const item = items[(index + count) % count];
    if (!skip?.(item)) return item;
  }
  return undefined;
}
