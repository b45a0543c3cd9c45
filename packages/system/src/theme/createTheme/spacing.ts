import { spacing as defaultUnit } from '@lamella/tokens';

export type SpacingArgument = number | string;

/** Turns up to four multiples of the spacing unit into a CSS value. Strings pass through. */
export interface Spacing {
  (): string;
  (all: SpacingArgument): string;
  (vertical: SpacingArgument, horizontal: SpacingArgument): string;
  (top: SpacingArgument, horizontal: SpacingArgument, bottom: SpacingArgument): string;
  (top: SpacingArgument, right: SpacingArgument, bottom: SpacingArgument, left: SpacingArgument): string;
}

export type SpacingOptions =
  | number
  | string
  | Spacing
  | ((factor: number) => number | string)
  | ((factor: number | string) => number | string)
  | ReadonlyArray<string | number>;

type Scale = (factor: number) => number | string;

function multiply(length: string, factor: number): number | string {
  if (length.startsWith('var(') && (factor === 0 || factor === 1)) return factor && length;
  return `calc(${factor} * ${length})`;
}

function pickStep(steps: ReadonlyArray<string | number>, factor: number): number | string {
  const step = steps[Math.abs(factor)];
  if (process.env.NODE_ENV !== 'production' && step === undefined) {
    console.error(
      `Lamella: ${factor} is not a step of the theme's scale ${JSON.stringify(steps)}. ` +
        `Use a whole number up to ${steps.length - 1}, or give the theme a number as its unit.`,
    );
  }
  if (factor >= 0 || step === undefined) return step;
  if (typeof step === 'number') return -step;
  return /^[\d.]/.test(step) ? `-${step}` : multiply(step, -1);
}

/** The function that applies a theme unit: a number, a CSS length, a list of steps or a function. */
export function scaleOf(unit: unknown): Scale {
  if (typeof unit === 'function') return unit as Scale;
  if (Array.isArray(unit)) return (factor) => pickStep(unit, factor);
  return typeof unit === 'string' ? (factor) => multiply(unit, factor) : (factor) => factor * (unit as number);
}

export function createSpacing(unit: SpacingOptions = defaultUnit): Spacing {
  // The flag marks a finished spacing function, so that a theme can be passed to createTheme again.
  if ((unit as { mui?: boolean }).mui) return unit as Spacing;
  const scale = scaleOf(unit);
  const toLength = (factor: SpacingArgument): string => {
    const length = typeof factor === 'string' && typeof unit !== 'function' ? factor : scale(factor as number);
    if (typeof length !== 'number') return length;
    // A function that multiplies cannot take 'auto'.
    return Number.isNaN(length) ? String(factor) : `${length}px`;
  };
  const spacing = (...factors: SpacingArgument[]): string =>
    factors.length > 1 ? factors.map(toLength).join(' ') : toLength(factors[0] ?? 1);
  return Object.assign(spacing, { mui: true, unit });
}
