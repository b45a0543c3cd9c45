/** The whole numbers below `count`. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Cycles through the choices. Lists of coprime lengths give every combination. */
export const pick = <const Choice>(choices: readonly Choice[], index: number): Choice =>
  choices[index % choices.length];

/** An item's text. One in ten changes with each pass. */
export const labelOf = (index: number, pass: number): string => `Item ${index}${index % 10 === 0 ? `.${pass}` : ''}`;

type ControlKind = 'text' | 'select' | 'checkbox' | 'switch' | 'radio' | 'slider';

export const controlKindOf = (index: number): ControlKind =>
  pick(
    ['text', 'text', 'select', 'checkbox', 'text', 'switch', 'text', 'select', 'checkbox', 'radio', 'slider'],
    index,
  );

/** The options in view: a virtual list holds few others. */
export const firstOptions = (): string =>
  range(8)
    .map((index) => document.querySelectorAll('[role=option]')[index].textContent)
    .join();

export const ICON_PATHS = ['M4 4h16v16H4z', 'M12 3l9 18H3z'];
