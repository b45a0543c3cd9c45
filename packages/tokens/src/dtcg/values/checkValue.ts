import { refuse } from '../errors';
import { isJsonObject, tableOf, type Json } from '../json';
import { readColor } from './color';
import { readEasing } from './easing';
import { readFontFamily } from './fonts';
import { readDuration, readLength, toQuantity } from './measures';
import { readShadow } from './shadow';
import { splitCss } from './split';

const matches = (value: Json, pattern: RegExp): boolean => typeof value === 'string' && pattern.test(value);

// Design tools allow these, and a file that has them is sound. They are refused only where the theme needs the value.
const OTHER_PAINT = /^(currentcolor$|inherit$|none$|([\w-]*gradient|var|color-mix|light-dark)\()/i;
const OTHER_LENGTH = /^(auto|none|normal|inherit|(fit|min|max)-content|-?[\d.]+deg)$/i;

function checkLengths(value: Json): void {
  const parts = typeof value === 'string' && !toQuantity(value) ? splitCss(value, /\s/) : [];
  for (const part of parts.length > 0 ? parts : [value]) if (!matches(part, OTHER_LENGTH)) readLength(part);
}

const CHECKS = tableOf<(value: Json) => unknown>({
  color: (value) => matches(value, OTHER_PAINT) || readColor(value),
  dimension: checkLengths,
  number: (value) => toQuantity(value) ?? refuse(value, 'a number', 'one such as 1.5'),
  duration: readDuration,
  cubicBezier: readEasing,
  fontFamily: readFontFamily,
  shadow: (value) => typeof value === 'string' || readShadow(value),
  typography: (value) =>
    isJsonObject(value) || typeof value === 'string' || refuse(value, 'a typography value', 'an object'),
});

/** Throws if a value cannot be of its DTCG type, whether or not a theme has a use for it. */
export function checkValue(value: Json, type: string | undefined): void {
  CHECKS[type ?? '']?.(value);
}
