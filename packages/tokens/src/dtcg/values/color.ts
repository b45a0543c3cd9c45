import { rgbToHex, toRgb } from '../../color/convert';
import { parseColor } from '../../color/notation';
import { attempt, refuse } from '../errors';
import { isJsonObject, tableOf, type Json, type JsonObject } from '../json';
import { TO_SRGB, type Triple } from './colorSpaces';
import { readNumber, tidy, toQuantity } from './measures';
import { NAMED_COLORS } from './namedColors';

const LONGEST = 200;
// A theme's colour maths reads these as they are, so they keep their gamut.
const WIDE_SPACES = /^(display-p3|a98-rgb|prophoto-rgb|rec2020)$/;
// What 100% is, for each component.
const FULL_SCALE = tableOf({
  hwb: [1, 100, 100],
  lab: [100, 125, 125],
  lch: [100, 150, 1],
  oklab: [1, 0.4, 0.4],
  oklch: [1, 0.4, 1],
});

export const clamp = (fraction: number): number => Math.min(1, Math.max(0, fraction));

/** sRGB from 0 to 1 as hex, or as `rgba()` if it is translucent. */
export function formatRgb(rgb: Triple, alpha: number): string {
  const bytes = rgb.map((fraction) => Math.round(clamp(fraction) * 255)).join(', ');
  return alpha >= 1 ? rgbToHex(`rgb(${bytes})`) : `rgba(${bytes}, ${tidy(clamp(alpha))})`;
}

/** The sRGB channels, from 0 to 1, and the opacity of a colour that `readColor` gave. */
export function channelsOf(color: string): [rgb: Triple, alpha: number] {
  const { colorSpace, values } = parseColor(color)!;
  if (colorSpace) return [(TO_SRGB[colorSpace] ?? TO_SRGB.srgb!)(values.slice(0, 3) as Triple), values[3] ?? 1];
  const [red, green, blue] = toRgb(color).values;
  return [[red / 255, green / 255, blue / 255], values[3] ?? 1];
}

function fromObject({ colorSpace, components, channels, alpha: opacity = 1, hex }: JsonObject): string | undefined {
  const alpha = attempt(() => readNumber(opacity));
  if (alpha === undefined || alpha < 0 || alpha > 1) return undefined;
  const list = components ?? channels;
  const fallback = typeof hex === 'string' && parseColor(hex) ? formatRgb(channelsOf(hex)[0], alpha) : undefined;
  if (!Array.isArray(list)) return list === undefined ? fallback : undefined;
  const triple = list.map((component) => (component === 'none' ? 0 : attempt(() => readNumber(component)))) as Triple;
  if (triple.length !== 3 || !triple.every(Number.isFinite) || typeof colorSpace !== 'string') return undefined;
  if (WIDE_SPACES.test(colorSpace)) return `color(${colorSpace} ${triple.join(' ')}${alpha < 1 ? ` / ${alpha}` : ''})`;
  // Bytes in place of fractions are a slip that would otherwise give white.
  if (colorSpace === 'srgb' && triple.some((fraction) => fraction > 1.001 || fraction < -0.001)) return undefined;
  const rgb = TO_SRGB[colorSpace]?.(triple);
  if (!rgb?.every(Number.isFinite)) return undefined;
  const isInGamut = rgb.every((fraction) => Math.abs(fraction - 0.5) < 0.502);
  // Components are often rounded, so a hex that agrees with them is the exact colour. One that differs is stale.
  const agrees = fallback && channelsOf(fallback)[0].every((fraction, index) => Math.abs(fraction - rgb[index]) < 0.01);
  return fallback && (agrees || !isInGamut) ? fallback : formatRgb(rgb, alpha);
}

function fromFunction(colorSpace: string, body: string): string | undefined {
  const [channels, opacity = '1'] = body.split('/');
  const components = channels
    .trim()
    .split(/\s+/)
    .map((part, index) => {
      const [amount, unit] = toQuantity(part === 'none' ? 0 : part) ?? [NaN, ''];
      return unit === '%' ? (amount * FULL_SCALE[colorSpace]![index]) / 100 : /^(|deg)$/.test(unit) ? amount : NaN;
    });
  return fromObject({ colorSpace, components, alpha: opacity });
}

function fromText(text: string): string | undefined {
  if (parseColor(text)) return text;
  if (NAMED_COLORS[text]) return `#${NAMED_COLORS[text]}`;
  const [, name = '', body] = /^([a-z]+)\((.*)\)$/.exec(text) ?? [];
  if (FULL_SCALE[name]) return fromFunction(name, body);
  // Tokens Studio gives a colour an opacity with rgba({alias}, 0.5).
  const [, inner, opacity] = (/^rgba?$/.test(name) && /^(.+),([^,()]+)$/.exec(body)) || [];
  const base = inner && fromText(inner.trim());
  const alpha = attempt(() => readNumber(opacity));
  return base && alpha !== undefined ? formatRgb(channelsOf(base)[0], alpha) : undefined;
}

/** A colour in any CSS or DTCG form, in lower case and in a notation that a theme can do maths on. */
export function toColor(value: unknown): string | undefined {
  if (typeof value === 'string') return value.length > LONGEST ? undefined : fromText(value.trim().toLowerCase());
  return isJsonObject(value) ? fromObject(value) : undefined;
}

export function readColor(value: Json): string {
  const example = isJsonObject(value)
    ? '{ "colorSpace": "srgb", "components": [0.1, 0.46, 0.82] }, with sRGB and alpha from 0 to 1'
    : 'hex such as "#1976d2", or a CSS colour such as rgb() or oklch()';
  return toColor(value) ?? refuse(value, 'a colour', example);
}

/** A colour as DTCG hex, of six or eight digits; undefined if only a browser can tell what it is. */
export function writeColor(value: unknown): string | undefined {
  const color = toColor(value);
  if (!color) return undefined;
  const [rgb, alpha] = channelsOf(color);
  const opacity =
    alpha < 1
      ? Math.round(clamp(alpha) * 255)
          .toString(16)
          .padStart(2, '0')
      : '';
  return formatRgb(rgb, 1) + opacity;
}
