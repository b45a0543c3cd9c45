import { decomposeColor, recomposeColor, type ColorObject } from './notation';

function hslChannels(hue: number, saturation: number, lightness: number): number[] {
  const chroma = (1 - Math.abs(2 * lightness - 1)) * saturation;
  // A channel is full within 60 degrees of its own hue, and fades to nothing at 120.
  return [0, 120, 240].map((centre) => {
    const distance = Math.abs(((((hue - centre) % 360) + 540) % 360) - 180);
    const strength = Math.min(1, Math.max(0, 2 - distance / 60));
    return lightness + chroma * (strength - 0.5);
  });
}

/** The colour with channels from 0 to 255. The channels of a `color()` value are taken as sRGB. */
export function toRgb(color: string | ColorObject): ColorObject {
  const parsed = decomposeColor(color);
  if (parsed.type.startsWith('rgb')) return parsed;
  const [first, second, third, ...opacity] = parsed.values;
  const fractions = parsed.type === 'color' ? [first, second, third] : hslChannels(first, second / 100, third / 100);
  const values = [...fractions.map((fraction) => Math.round(fraction * 255)), ...opacity];
  return { type: opacity.length > 0 ? 'rgba' : 'rgb', values } as ColorObject;
}

/** Writes a hex colour as `rgb()` or `rgba()`. */
export function hexToRgb(color: string): string {
  return recomposeColor(toRgb(color.startsWith('#') || color.includes('(') ? color : `#${color}`));
}

/** Writes an `hsl()` colour as `rgb()` or `rgba()`. */
export function hslToRgb(color: string): string {
  return recomposeColor(toRgb(color));
}

/** Writes a colour as `#rrggbb` or `#rrggbbaa`. A hex colour is returned as it is. */
export function rgbToHex(color: string): string {
  if (color.startsWith('#')) return color;
  const bytes = toRgb(color).values.map((value, index) => Math.round(index === 3 ? value * 255 : value));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** The three channels with spaces between them, for use in `rgba(<channels> / 0.5)`. */
export function colorChannel(color: string): string {
  const { type, values } = decomposeColor(color);
  const unit = type.startsWith('hsl') ? '%' : '';
  return `${values[0]} ${values[1]}${unit} ${values[2]}${unit}`;
}
