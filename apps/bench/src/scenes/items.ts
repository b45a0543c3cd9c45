/** The whole numbers below `count`. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Cycles through the choices. Lists of coprime lengths give every combination. */
export const pick = <const Choice>(choices: readonly Choice[], index: number): Choice =>
  choices[index % choices.length];

/** An item's text. One in ten changes with each pass. */
export const labelOf = (index: number, pass: number): string => `Item ${index}${index % 10 === 0 ? `.${pass}` : ''}`;
