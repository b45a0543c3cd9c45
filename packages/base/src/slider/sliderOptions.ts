import type { SliderMarkOption, UseSliderOptions } from './slider.types';
import type { SliderRules } from './sliderState';
import { ascending, everyStep } from './stops';

type Options = Omit<UseSliderOptions, 'onValueChange' | 'onValueCommit'>;

const NONE: readonly never[] = [];

function finiteOr(value: unknown, fallback: number): number {
  const number = Number(value ?? fallback);
  return Number.isFinite(number) ? number : fallback;
}

/** The options as rules that always hold together, whatever was given, and the marks that are in range. */
export function readOptions(options: Options): { rules: SliderRules; marks: readonly SliderMarkOption[] } {
  const min = finiteOr(options.min, 0);
  const max = Math.max(min, finiteOr(options.max, 100));
  const step = options.step === null ? 0 : finiteOr(options.step, 1);
  const rules: SliderRules = {
    min,
    max,
    step: step > 0 ? step : null,
    marks: NONE,
    shiftStep: finiteOr(options.shiftStep, 10),
    disableSwap: Boolean(options.disableSwap),
    rtl: Boolean(options.rtl),
  };
  if (!options.marks) return { rules, marks: NONE };
  if (options.marks === true) return { rules, marks: everyStep(rules).map((value) => ({ value })) };
  const marks = options.marks.filter(({ value }) => value >= min && value <= max);
  if (rules.step === null) rules.marks = marks.map(({ value }) => value).sort(ascending);
  return { rules, marks };
}

/** What is wrong with the options, for a development warning. */
export function problemWith({ min = 0, max = 100, step = 1, value, defaultValue }: Options): string | false {
  if (!(Number(min) <= Number(max)) || !Number.isFinite(max - min)) {
    return `has \`min\` ${min} and \`max\` ${max}. Pass two finite numbers, the lower as \`min\`.`;
  }
  if (step !== null && !(step > 0)) return `has the \`step\` ${step}. Pass a number above 0, or null to use the marks.`;
  const given = value ?? defaultValue ?? 0;
  return (
    [given].flat().some((item) => Number.isNaN(Number(item ?? 0))) &&
    `has the value ${String(given)}, and shows \`min\` for what is no number. Pass a number or an array of numbers.`
  );
}
