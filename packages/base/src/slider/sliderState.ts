import type { SliderChangeReason } from './slider.types';
import { ascending, clamp, isOnStep, nearestIndex, nearestStop, stopBeyond, type Stops } from './stops';

export interface SliderRules extends Stops {
  shiftStep: number;
  disableSwap: boolean;
  rtl: boolean;
}

export interface SliderMove {
  values: number[];
  /** The moved thumb's place among the new values. */
  index: number;
  reason: SliderChangeReason;
}

type Values = readonly number[];

/** A slider's value as the places of its thumbs: in range and in order. What is no number counts as `min`. */
export function thumbValues(value: number | Values | null | undefined, { min, max }: Stops): number[] {
  const given: readonly unknown[] = Array.isArray(value) ? value : [value];
  return given
    .map((item) => Number(item ?? min))
    .map((item) => (Number.isNaN(item) ? min : clamp(item, min, max)))
    .sort(ascending);
}

export const sameValues = (a: Values, b: Values): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);

function moveThumb(
  values: Values,
  from: number,
  to: number,
  rules: SliderRules,
  reason: SliderChangeReason,
): SliderMove {
  const value = rules.disableSwap ? clamp(to, values[from - 1] ?? -Infinity, values[from + 1] ?? Infinity) : to;
  const next = values.map((other, index) => (index === from ? value : other)).sort(ascending);
  // A thumb that only meets another keeps its place.
  return { values: next, index: clamp(from, next.indexOf(value), next.lastIndexOf(value)), reason };
}

/** Of thumbs that lie on one another, the one that is free to go towards the target. */
export function freeThumb(values: Values, index: number, target: number): number {
  return target < values[index] ? values.indexOf(values[index]) : values.lastIndexOf(values[index]);
}

/** The stop at a share of the rail's length. */
export const stopAt = (share: number, stops: Stops): number =>
  nearestStop(stops.min + share * (stops.max - stops.min), stops);

/** A press on the rail brings the nearest thumb. */
export function pressAt(values: Values, target: number, rules: SliderRules): SliderMove {
  return moveThumb(values, freeThumb(values, nearestIndex(values, target), target), target, rules, 'press');
}

export const dragTo = (values: Values, index: number, target: number, rules: SliderRules): SliderMove =>
  moveThumb(values, index, target, rules, 'drag');

interface Key {
  key: string;
  shiftKey?: boolean | undefined;
}

function keyTarget(value: number, { key, shiftKey }: Key, rules: SliderRules): number | undefined {
  const marks = rules.step === null ? rules.marks : [];
  if (key === 'Home') return marks[0] ?? rules.min;
  if (key === 'End') return marks.at(-1) ?? rules.max;
  const [forward, back] = rules.rtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  const distance = shiftKey || key.startsWith('Page') ? rules.shiftStep : 0;
  if (['ArrowUp', 'PageUp', forward].includes(key)) return stopBeyond(value, 1, rules, distance);
  if (['ArrowDown', 'PageDown', back].includes(key)) return stopBeyond(value, -1, rules, distance);
  return undefined;
}

/** What a key does to a thumb, or undefined for a key that is not the slider's. */
export function pressKey(values: Values, index: number, key: Key, rules: SliderRules): SliderMove | undefined {
  const target = key.key ? keyTarget(values[index], key, rules) : undefined;
  return target === undefined ? undefined : moveThumb(values, index, target, rules, 'keyboard');
}

/** A change of a thumb's native input, as a screen reader makes it. */
export function enterValue(values: Values, index: number, entered: number, rules: SliderRules): SliderMove {
  const current = values[index];
  // From a step, the browser keeps to the steps. From elsewhere it nudges, and the nudge must reach a stop.
  let target = isOnStep(current, rules) ? clamp(entered, rules.min, rules.max) : nearestStop(entered, rules);
  const direction = entered > current ? 1 : -1;
  if (entered !== current && (target - current) * direction <= 0) target = stopBeyond(current, direction, rules);
  return moveThumb(values, index, target, rules, 'input');
}
