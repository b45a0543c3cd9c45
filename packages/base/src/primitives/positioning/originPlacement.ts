/** A point of a box: by name, or in pixels from its top left corner. */
export interface Origin {
  vertical: 'top' | 'center' | 'bottom' | number;
  horizontal: 'left' | 'center' | 'right' | number;
}

export interface Point {
  top: number;
  left: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface OriginPlacementInput {
  /** Where the popup's origin should lie, in the viewport. */
  target: Point;
  /** The popup's layout size. */
  size: Size;
  /** The point of the popup that meets the target. */
  origin: Origin;
  /** The size of the viewport. */
  viewport: Size;
  /** The least distance from the viewport's edges, or null to let the popup cross them. */
  margin: number | null;
}

export interface OriginPlacement extends Point {
  /** The target as seen from the popup's corner, so that a popup that was pushed aside still grows out of it. */
  transformOrigin: Point;
}

function offsetAlong(length: number, position: Origin[keyof Origin]): number {
  if (typeof position === 'number') return position;
  if (position === 'center') return length / 2;
  return position === 'bottom' || position === 'right' ? length : 0;
}

/** The distance from the top of a box to a vertical origin. */
export const getOffsetTop = (box: Pick<Size, 'height'>, vertical: Origin['vertical']): number =>
  offsetAlong(box.height, vertical);

/** The distance from the left of a box to a horizontal origin. */
export const getOffsetLeft = (box: Pick<Size, 'width'>, horizontal: Origin['horizontal']): number =>
  offsetAlong(box.width, horizontal);

/** Where an origin of a rectangle lies. */
export const pointOfOrigin = (rect: Point & Size, origin: Origin): Point => ({
  top: rect.top + getOffsetTop(rect, origin.vertical),
  left: rect.left + getOffsetLeft(rect, origin.horizontal),
});

/** Lays a popup's origin on a target, then pushes it into the viewport. One that cannot fit shows its top left. */
export function placeByOrigin({ target, size, origin, viewport, margin }: OriginPlacementInput): OriginPlacement {
  const fit = (start: number, spare: number): number =>
    margin === null ? start : Math.max(margin, Math.min(start, spare - margin));
  const top = fit(target.top - getOffsetTop(size, origin.vertical), viewport.height - size.height);
  const left = fit(target.left - getOffsetLeft(size, origin.horizontal), viewport.width - size.width);
  return {
    // Whole pixels keep text sharp.
    top: Math.round(top),
    left: Math.round(left),
    transformOrigin: { top: target.top - top, left: target.left - left },
  };
}
