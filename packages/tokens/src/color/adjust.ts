import { getLuminance } from './contrast';
import { toRgb } from './convert';
import { decomposeColor, recomposeColor, type ColorObject } from './notation';

const toFraction = (amount: number): number => Math.min(1, Math.max(0, amount));

/** Changes what makes a colour light: the lightness of `hsl()`, and every channel of the others. */
function mapTone(color: string, change: (value: number, white: number) => number): string {
  const parsed = decomposeColor(color);
  const values = parsed.values.map((value, index) => {
    if (parsed.type.startsWith('hsl')) return index === 2 ? change(value, 100) : value;
    return index < 3 ? change(value, parsed.type === 'color' ? 1 : 255) : value;
  });
  return recomposeColor({ ...parsed, values } as ColorObject);
}

/** The colour with its opacity replaced by a value from 0 to 1. */
export function alpha(color: string, opacity: number): string {
  const { type, values, colorSpace } = decomposeColor(color);
  return recomposeColor({
    type: type === 'rgb' || type === 'hsl' ? `${type}a` : type,
    values: [values[0], values[1], values[2], toFraction(opacity)],
    colorSpace,
  });
}

/** Moves a colour towards black, by a share from 0 to 1. */
export function darken(color: string, amount: number): string {
  return mapTone(color, (value) => value * (1 - toFraction(amount)));
}

/** Moves a colour towards white, by a share from 0 to 1. */
export function lighten(color: string, amount: number): string {
  return mapTone(color, (value, white) => value + (white - value) * toFraction(amount));
}

/** Darkens a light colour and lightens a dark one. */
export function emphasize(color: string, amount = 0.15): string {
  return (getLuminance(color) > 0.5 ? darken : lighten)(color, amount);
}

/** The opaque colour that `overlay` gives on `background` at this opacity. */
export function blend(background: string, overlay: string, opacity: number, gamma = 1): string {
  const [under, over] = [background, overlay].map((color) => toRgb(color).values.map((value) => value ** (1 / gamma)));
  const mix = (index: number): number => Math.round((under[index] * (1 - opacity) + over[index] * opacity) ** gamma);
  return recomposeColor({ type: 'rgb', values: [mix(0), mix(1), mix(2)] });
}
