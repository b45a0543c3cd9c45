/** The unit of a CSS length: `rem` for `1.5rem`, and nothing for a number. */
export function getUnit(length: string | number): string {
  return String(length).replace(/^\s*[+-]?[\d.]*\s*/, '');
}

/** The number in a CSS length: 1.5 for `1.5rem`. */
export function toUnitless(length: string | number): number {
  return Number.parseFloat(String(length));
}
