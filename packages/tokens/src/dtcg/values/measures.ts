import { refuse } from '../errors';
import { isJsonObject, type Json } from '../json';

/** The pixels in a rem, wherever the two must be compared. */
export const REM = 16;

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?([a-z]*|%)$/i;
const LENGTH_UNIT =
  /^(|px|r?em|%|pt|pc|cm|mm|in|q|r?(ch|ex|lh|cap|ic)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|fr)$/;
const CSS_MATHS = /^(calc|clamp|min|max|var|env)\([\w\s.,%()*/+-]*\)$/;

/** Rounds away the noise of binary fractions. */
export const tidy = (amount: number): number => Number(amount.toFixed(6)) + 0;

/** Splits `8`, `"8px"` or `{ value: 8, unit: "px" }`. Android's units count as pixels. */
export function toQuantity(value: unknown): [amount: number, unit: string] | undefined {
  if (typeof value === 'number') return [value, ''];
  const text =
    isJsonObject(value) && typeof value.value !== 'object' && typeof value.unit === 'string'
      ? `${value.value}${value.unit}`
      : value;
  const match = typeof text === 'string' && QUANTITY.exec(text.trim());
  if (!match || !Number.isFinite(Number(match[1]))) return undefined;
  return [Number(match[1]), match[2].toLowerCase().replace(/^[ds]p$/, 'px')];
}

function isCssMaths(value: Json): value is string {
  if (typeof value !== 'string' || !CSS_MATHS.test(value) || value.includes('/*')) return false;
  let depth = 0;
  for (const character of value) {
    if (character === '(') depth++;
    if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

/** A CSS length. A bare number is pixels. */
export function readLength(value: Json): string {
  if (isCssMaths(value)) return value;
  const quantity = toQuantity(value);
  if (!quantity || !LENGTH_UNIT.test(quantity[1])) refuse(value, 'a dimension', 'a length such as "8px" or "0.5rem"');
  return `${quantity[0]}${quantity[1] || 'px'}`;
}

/** A length as a theme has it: pixels as a number, and anything else as CSS. */
export function readSize(value: Json): number | string {
  const length = readLength(value);
  const quantity = toQuantity(length);
  return quantity?.[1] === 'px' ? quantity[0] : length;
}

export function readPixels(value: Json): number {
  const [amount, unit] = toQuantity(value) ?? [];
  if (amount === undefined || !/^(|px|r?em)$/.test(unit!)) refuse(value, 'a fixed length', 'px or rem, as in "600px"');
  return unit!.endsWith('em') ? tidy(amount * REM) : amount;
}

/** A number, or a percentage as a fraction. */
export function readNumber(value: Json): number {
  const [amount, unit] = toQuantity(value) ?? [];
  if (amount === undefined || (unit && unit !== '%')) refuse(value, 'a number', 'one with no unit, such as 1.5');
  return unit ? tidy(amount / 100) : amount;
}

/** A duration in milliseconds. */
export function readDuration(value: Json): number {
  const [amount, unit] = toQuantity(value) ?? [];
  if (amount === undefined || amount < 0 || !/^(|m?s)$/.test(unit!)) refuse(value, 'a duration', '"200ms" or "0.2s"');
  return unit === 's' ? tidy(amount * 1000) : amount;
}

/** A length as a DTCG dimension, which is in px or rem; undefined for any other. */
export function writeDimension(length: unknown): string | undefined {
  const [amount, unit] = (typeof length === 'object' ? undefined : toQuantity(length)) ?? [];
  if (amount === undefined) return undefined;
  return unit === 'rem' ? `${amount}rem` : unit === 'px' || unit === '' ? `${amount}px` : undefined;
}
