/** Where a thumb can rest: on each `step` from `min`; without a step, on the `marks`; without either, anywhere. */
export interface Stops {
  min: number;
  max: number;
  step: number | null;
  /** In range and in ascending order. */
  marks: readonly number[];
}

export const ascending = (a: number, b: number): number => a - b;

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100);
}

/** The value that lies `count` steps above `min`, as a person would write it: 0.3, not 0.30000000000000004. */
function valueAtStep(count: number, min: number, step: number): number {
  // Adding zero turns -0 into 0.
  return Number((min + count * step).toFixed(Math.max(decimalsOf(min), decimalsOf(step)))) + 0;
}

/** How many steps a value lies above `min`: a whole number if it is on a step, whatever the division's error. */
function stepsTo(value: number, min: number, step: number): number {
  const count = (value - min) / step;
  const whole = Math.round(count);
  return Math.abs(count - whole) < 1e-9 || valueAtStep(whole, min, step) === value ? whole : count;
}

export const isOnStep = (value: number, { min, step }: Stops): boolean =>
  step !== null && Number.isInteger(stepsTo(value, min, step));

export function everyStep({ min, max, step }: Stops): number[] {
  if (step === null) return [];
  return Array.from({ length: Math.floor(stepsTo(max, min, step)) + 1 }, (_, count) => valueAtStep(count, min, step));
}

/** The index of the value nearest to a target. Of two as near, the later wins. */
export function nearestIndex(values: readonly number[], target: number): number {
  const distance = (index: number): number => Math.abs(values[index] - target);
  return values.reduce((best, _, index) => (distance(index) <= distance(best) ? index : best), 0);
}

export function nearestStop(value: number, { min, max, step, marks }: Stops): number {
  if (step === null && marks.length > 0) return marks[nearestIndex(marks, value)];
  const inRange = clamp(value, min, max);
  return step === null ? inRange : Math.min(max, valueAtStep(Math.round((inRange - min) / step), min, step));
}

/** The stop above or below a value: the next one, or the one about `distance` away. Marks go one at a time. */
export function stopBeyond(value: number, direction: 1 | -1, stops: Stops, distance = 0): number {
  const { min, max, marks } = stops;
  if (stops.step === null && marks.length > 0) {
    return (direction > 0 ? marks.find((mark) => mark > value) : marks.findLast((mark) => mark < value)) ?? value;
  }
  const step = stops.step ?? (Number(((max - min) / 100).toPrecision(12)) || 1);
  const start = (direction > 0 ? Math.floor : Math.ceil)(stepsTo(value, min, step));
  const count = start + direction * Math.max(1, Math.round(distance / step));
  return clamp(valueAtStep(count, min, step), min, max);
}
