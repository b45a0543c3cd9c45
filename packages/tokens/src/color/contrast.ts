import { toRgb } from './convert';
import { decomposeColor } from './notation';

const linear = (channel: number): number => (channel <= 0.03928 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);

/** WCAG relative luminance, from 0 for black to 1 for white, to three decimals. */
export function getLuminance(color: string): number {
  const parsed = decomposeColor(color);
  const [red, green, blue] = parsed.type === 'color' ? parsed.values : toRgb(parsed).values.map((value) => value / 255);
  return Math.round((0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)) * 1000) / 1000;
}

/** WCAG contrast ratio, from 1 to 21. Opacity is ignored. */
export function getContrastRatio(foreground: string, background: string): number {
  const levels = [foreground, background].map((color) => getLuminance(color) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}
