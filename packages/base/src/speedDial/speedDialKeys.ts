import { listMoveOf, type ListMove } from '../primitives/listNavigation';

const OPPOSITES: Record<string, string | undefined> = {
  ArrowUp: 'ArrowDown',
  ArrowDown: 'ArrowUp',
  ArrowLeft: 'ArrowRight',
  ArrowRight: 'ArrowLeft',
};

export interface DialMove {
  move: ListMove | undefined;
  /** The arrow that leads away from the button from now on. */
  outward: string | undefined;
}

/**
 * The move that a key asks for. The first arrow pressed leads outwards, whichever it is, because someone who cannot
 * see the dial does not know which way it opens. Its opposite leads back, and the other two do nothing.
 */
export function dialMoveOf(event: Parameters<typeof listMoveOf>[0], outward: string | undefined): DialMove {
  const move = listMoveOf(event, { orientation: 'both' });
  if (move !== 'next' && move !== 'previous') return { move, outward };
  if (!outward || event.key === outward) return { move: 'next', outward: event.key };
  return { move: event.key === OPPOSITES[outward] ? 'previous' : undefined, outward };
}
