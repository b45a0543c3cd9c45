import { alpha, darken, lighten, parseColor } from '@lamella/tokens';

type Amount = number | string;

/** Colour maths that also takes CSS variables, where the browser has to do the work. */
export interface ColorFunctions {
  /** The colour at this opacity. */
  alpha: (color: string, opacity: Amount) => string;
  /** The colour moved towards white. */
  lighten: (color: string, amount: Amount) => string;
  /** The colour moved towards black. */
  darken: (color: string, amount: Amount) => string;
}

interface ColorContext {
  colorSpace?: string | undefined;
  vars?: unknown;
}

/** The value of a number, or of a sum such as `0.08 + 0.04`; NaN if it holds a variable. */
const evaluate = (amount: Amount): number =>
  typeof amount === 'number' ? amount : amount.split('+').reduce((sum, term) => sum + Number(term), 0);

const isComputable = (color: string, amount: Amount): boolean => !Number.isNaN(evaluate(amount)) && !!parseColor(color);

const toPercent = (amount: Amount): string =>
  typeof amount === 'number' ? `${(amount * 100).toFixed(0)}%` : `calc((${amount}) * 100%)`;

/** `color` with a share of `other` mixed in by the browser. */
export const mixInCss = (colorSpace: string, color: string, other: string, amount: Amount): string =>
  `color-mix(in ${colorSpace}, ${color}, ${other} ${toPercent(amount)})`;

const mixer =
  (other: string, compute: typeof darken) =>
  (color: string, amount: Amount, colorSpace?: string): string =>
    !colorSpace && isComputable(color, amount)
      ? compute(color, evaluate(amount))
      : mixInCss(colorSpace ?? 'srgb', color, other, amount);

export const tint = mixer('#fff', lighten);
export const shade = mixer('#000', darken);

export const fade = (color: string, opacity: Amount): string =>
  isComputable(color, opacity)
    ? alpha(color, evaluate(opacity))
    : `color-mix(in srgb, ${color} ${toPercent(opacity)}, transparent)`;

// The palette's variables that have a twin with the bare channels.
const HAS_CHANNELS =
  /^var\((--[\w-]*palette-(?:[\w-]+-(?:main|light|dark|contrastText)|text-(?:primary|secondary)|background-(?:default|paper)|action-(?:active|selected)|common-(?:onB|b)ackground|divider))[,)]/;

function withOpacity({ colorSpace, vars }: ColorContext, color: string, opacity: Amount): string {
  const inCss = typeof opacity === 'number' ? opacity : `calc(${opacity})`;
  if (colorSpace) return `oklch(from ${color} l c h / ${inCss})`;
  const variable = vars && HAS_CHANNELS.exec(color)?.[1];
  return variable ? `rgba(var(${variable}Channel) / ${inCss})` : fade(color, opacity);
}

/** The functions for one theme. They keep working when taken off it, as in `({ alpha }) => ...`. */
export function createColorFunctions(context: ColorContext): ColorFunctions {
  return {
    alpha: (color, opacity) => withOpacity(context, color, opacity),
    lighten: (color, amount) => tint(color, amount, context.colorSpace),
    darken: (color, amount) => shade(color, amount, context.colorSpace),
  };
}
