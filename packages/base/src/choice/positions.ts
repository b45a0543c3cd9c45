export interface Seated {
  id: string;
  seat: number | undefined;
  /** It was given no value, so its index stands for it. */
  implicit: boolean;
}

export interface Positions {
  /** The index of each item that has no value, by its id. */
  indexes: Record<string, number | undefined>;
  /** The seat of each item that comes after another in the same seat. */
  crowded: number[];
}

export const NO_POSITIONS: Positions = { indexes: {}, crowded: [] };

/** Numbers items that are in document order. A seat takes one index for each item in it, and one if it is empty. */
export function positionsOf(items: readonly Seated[]): Positions {
  const { indexes, crowded }: Positions = { indexes: {}, crowded: [] };
  let previous: number | undefined;
  for (const { id, seat = 0, implicit } of items) {
    if (seat === previous) crowded.push(seat);
    if (implicit) indexes[id] = seat + crowded.length;
    previous = seat;
  }
  return { indexes, crowded };
}

export const firstIndexOf = ({ crowded }: Positions, seat: number): number =>
  seat + crowded.filter((other) => other < seat).length;

export const samePositions = (a: Positions, b: Positions): boolean => JSON.stringify(a) === JSON.stringify(b);
