import { refuse, ValueError } from '../errors';
import { isJsonObject, tableOf, type Json, type JsonObject } from '../json';
import { readFontFamily, readFontWeight, SLANT, toFontWeight, writeFontFamily } from './fonts';
import { readLength, REM, tidy, toQuantity, writeDimension } from './measures';

export type TextStyle = Record<string, string | number>;

// No line is five times as high as its text, so a larger bare number is in pixels, as Figma gives it.
const LARGEST_MULTIPLE = 5;

function readLineHeight(value: Json): string | number {
  if (typeof value === 'string' && /^(auto|normal)$/i.test(value)) return 'normal';
  const [amount, unit] = toQuantity(value) ?? [];
  if (unit === '%') return tidy(amount! / 100);
  return unit === '' && amount! < LARGEST_MULTIPLE ? amount! : readLength(value);
}

function readLetterSpacing(value: Json): string {
  if (value === 'normal') return value;
  const [amount, unit] = toQuantity(value) ?? [];
  return unit === '%' ? `${tidy(amount! / 100)}em` : readLength(value);
}

function keyword(kind: string, names: string, synonyms: Record<string, string>): (value: Json) => string {
  const known = tableOf({ ...Object.fromEntries(names.split(', ').map((name) => [name, name])), ...synonyms });
  return (value) =>
    (typeof value === 'string' && known[value.trim().toLowerCase()]) || refuse(value, kind, `one of ${names}`);
}

const readCase = keyword('a text case', 'none, uppercase, lowercase, capitalize', {
  original: 'none',
  upper: 'uppercase',
  lower: 'lowercase',
  title: 'capitalize',
});

/** By CSS property, the function that reads a part of a typography token. */
export const TEXT_READERS = tableOf<(value: Json) => string | number>({
  fontFamily: readFontFamily,
  fontWeight: readFontWeight,
  fontSize: readLength,
  lineHeight: readLineHeight,
  letterSpacing: readLetterSpacing,
  fontStyle: keyword('a font style', 'normal, italic, oblique', { regular: 'normal' }),
  textTransform: readCase,
  textDecoration: keyword('a text decoration', 'none, underline, overline, line-through', {
    strikethrough: 'line-through',
  }),
});

const propertyOf = (key: string): string => (key === 'textCase' ? 'textTransform' : key);

/** The parts of a typography token that CSS has no property for, unless they are zero or empty. */
export const ignoredTextParts = (value: Json): string[] =>
  Object.entries(isJsonObject(value) ? value : {})
    .filter(([key, part]) => !TEXT_READERS[propertyOf(key)] && part && toQuantity(part)?.[0] !== 0)
    .map(([key]) => key);

/** A typography token as CSS properties. */
export function readTypography(value: Json): TextStyle {
  if (!isJsonObject(value)) refuse(value, 'a typography value', 'an object with fontFamily, fontSize and the like');
  const style: TextStyle = {};
  for (const [key, part] of Object.entries(value)) {
    const read = TEXT_READERS[propertyOf(key)];
    try {
      if (read && part !== '') style[propertyOf(key)] = read(part!);
    } catch (error) {
      throw error instanceof ValueError ? new ValueError(`In ${key}, ${error.message}`) : error;
    }
  }
  if (typeof value.fontWeight === 'string' && SLANT.test(value.fontWeight)) style.fontStyle ??= 'italic';
  return style;
}

/** The parts of a text style that a DTCG typography token can hold, in its units. */
export function writeTypography(style: Record<string, unknown>): JsonObject {
  // A fluid size is written as its largest.
  const largest = typeof style.fontSize === 'string' && /^clamp\(.*,([^,()]+)\)$/.exec(style.fontSize)?.[1];
  const fontSize = writeDimension(largest || style.fontSize);
  const [size, sizeUnit] = toQuantity(fontSize) ?? [];

  function lineHeight(): number | undefined {
    const [amount, unit] = toQuantity(style.lineHeight) ?? [];
    if (unit === '' || unit === 'em') return amount;
    if (unit === '%') return tidy(amount! / 100);
    if (!size || (unit !== 'px' && unit !== 'rem')) return undefined;
    return tidy((amount! * (unit === 'rem' ? REM : 1)) / (size * (sizeUnit === 'rem' ? REM : 1)));
  }

  function letterSpacing(): string | undefined {
    if (style.letterSpacing === undefined || style.letterSpacing === 'normal') return fontSize && '0px';
    const [amount, unit] = toQuantity(style.letterSpacing) ?? [];
    return unit === 'em' && size ? `${tidy(amount! * size)}${sizeUnit}` : writeDimension(style.letterSpacing);
  }

  const parts = {
    fontFamily: writeFontFamily(style.fontFamily),
    fontWeight: toFontWeight(style.fontWeight),
    fontSize,
    lineHeight: lineHeight(),
    letterSpacing: letterSpacing(),
  };
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
}
