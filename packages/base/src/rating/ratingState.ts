import type { RatingChangeReason, RatingItem } from './rating.types';

export interface RatingScale {
  max: number;
  /** How many values each icon has. Dividing by it is exact, where multiplying by a precision of 0.1 is not. */
  parts: number;
}

export interface RatingChange {
  value: number | null;
  reason: RatingChangeReason;
}

/** Where the user is pointing, by mouse and by focus. The mouse sets both. */
export interface RatingPreview {
  hover: number | null;
  focus: number | null;
}

export const partsOf = (precision: number): number => (precision > 0 && precision < 1 ? Math.round(1 / precision) : 1);

export function roundRating(value: number | null | undefined, { parts }: RatingScale): number | null {
  const rounded = Math.round((value ?? NaN) * parts) / parts;
  return Number.isNaN(rounded) ? null : rounded;
}

/** The value at a share of the rating's width. */
export function ratingAt(share: number, { max, parts }: RatingScale): number {
  return Math.min(max, Math.max(1, Math.floor(share * max * parts + 1e-9) + 1) / parts);
}

export const choose = (value: number | null): RatingChange => ({ value, reason: value === null ? 'clear' : 'select' });

/** A click on the chosen value takes it back. */
export const clickOn = (clicked: number, current: number | null): RatingChange =>
  choose(clicked === current ? null : clicked);

export function itemsOf(
  shown: number | null,
  { hover, focus }: RatingPreview,
  { max, parts }: RatingScale,
  selectedOnly: boolean,
): RatingItem[] {
  const items: RatingItem[] = [];
  for (let icon = 0; icon < max; icon += 1) {
    const item: RatingItem = { active: (focus ?? hover) !== null && icon + 1 === Math.ceil(shown ?? 0), options: [] };
    for (let part = 1; part <= parts; part += 1) {
      const value = (icon * parts + part) / parts;
      item.options.push({
        value,
        share: part / parts,
        filled: selectedOnly ? value === shown : value <= (shown ?? 0),
        hovered: value <= (hover ?? 0),
        previewed: value <= (focus ?? 0),
      });
    }
    items.push(item);
  }
  return items;
}
