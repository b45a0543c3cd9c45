import type { Notation } from './notation';

export interface NumberRules {
  notation: Notation;
  min: number;
  max: number;
  step: number;
}

export interface NumberState {
  value: number | null;
  /** The user's own text, while it is being edited or could not be read. */
  draft: string | null;
  /** The user finished with a draft that is not a number. */
  rejected: boolean;
}

export const settled = (value: number | null): NumberState => ({ value, draft: null, rejected: false });

// Adding zero turns -0 into 0.
const clamp = (value: number, { min, max }: NumberRules): number => Math.max(min, Math.min(max, value)) + 0;

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** The number that a draft spells, if it is in range. */
export function usableValue(draft: string, rules: NumberRules): number | undefined {
  const value = rules.notation.read(draft);
  return value === undefined || clamp(value, rules) !== value ? undefined : value + 0;
}

/** Typing. Text that is on its way to a usable number, such as `-`, leaves the value as it was. */
export function edit(state: NumberState, draft: string, rules: NumberRules): NumberState {
  const { isUnfinished, read } = rules.notation;
  const pending = (): boolean => draft.trim() !== '' && (read(draft) !== undefined || isUnfinished(draft));
  return { value: usableValue(draft, rules) ?? (pending() ? state.value : null), draft, rejected: false };
}

/** The end of typing. A number is rounded as it will show and brought into range; other text stays, with no value. */
export function commit(state: NumberState, rules: NumberRules): NumberState {
  const { draft } = state;
  const { read, write } = rules.notation;
  if (draft === null) return state;
  if (draft.trim() === '') return settled(null);
  const value = read(draft);
  if (value === undefined) return { value: null, draft, rejected: true };
  return settled(clamp(read(write(value)) ?? value, rules));
}

/** Moves by `distance`, onto a whole number of steps from `min` or zero. Text that is not a number is left alone. */
export function move(state: NumberState, distance: number, rules: NumberRules): NumberState {
  const committed = commit(state, rules);
  if (committed.rejected) return committed;
  const { min, step } = rules;
  const origin = Number.isFinite(min) ? min : 0;
  const steps = ((committed.value ?? 0) - origin) / step;
  // Binary fractions leave 0.3 / 0.1 a hair short of 3.
  const isOnStep = Math.abs(steps - Math.round(steps)) < 1e-9 + Math.abs(steps) * 1e-14;
  const from = isOnStep ? Math.round(steps) : distance > 0 ? Math.floor(steps) : Math.ceil(steps);
  const count = Math.sign(distance) * Math.max(1, Math.round(Math.abs(distance) / step));
  const decimals = Math.min(100, Math.max(decimalsOf(step), decimalsOf(origin)));
  return settled(clamp(Number((origin + (from + count) * step).toFixed(decimals)), rules));
}
