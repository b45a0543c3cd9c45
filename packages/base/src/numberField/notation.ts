import { NumberParser } from '@internationalized/number';
import type { NumberFieldFormat } from './numberField.types';

/** How numbers are written and read in one locale and format. */
export interface Notation {
  write(value: number): string;
  /** The number that the text spells, or undefined if there is any doubt. */
  read(text: string): number | undefined;
  /** Whether more typing could turn the text into a number. */
  isUnfinished(text: string): boolean;
}

const DIGIT_RUNS = /[\p{Nd}〇一二三四五六七八九]+/gu;
// The most that the parser takes for a percentage.
const ALL_DIGITS = { maximumFractionDigits: 18 };

function createNotation(locale: string, format: NumberFieldFormat): Notation {
  // Intl would round to three digits, or a percentage to none, though nobody asked for it.
  const rounds =
    format.style === 'currency' || (format.maximumFractionDigits ?? format.maximumSignificantDigits) !== undefined;
  const writer = new Intl.NumberFormat(locale, rounds ? format : { ...format, ...ALL_DIGITS });
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem } = format;
  const symbols = { style, currency, currencyDisplay, currencySign, unit, unitDisplay };
  const parser = new NumberParser(locale, { ...symbols, ...(numberingSystem && { numberingSystem }), ...ALL_DIGITS });
  const digitParser = new NumberParser(locale, numberingSystem ? { numberingSystem } : {});
  const grouper = new Intl.NumberFormat(locale, { useGrouping: true });

  const toLatin = (run: string): string =>
    Array.from(run, (digit) => (/\d/.test(digit) ? digit : digitParser.parse(digit))).join('');

  function isWellGrouped(groups: string[]): boolean {
    if (groups.length < 2) return true;
    if (groups[0].startsWith('0')) return false;
    const isThousands = groups.every(({ length }, index) => (index === 0 ? length <= 3 : length === 3));
    const local = grouper.format(Number(groups.join(''))).match(DIGIT_RUNS) ?? [];
    return isThousands || local.map(toLatin).join() === groups.join();
  }

  /** The parser drops group separators wherever they stand, so in English it would read `1,5` as 15. */
  function read(text: string): number | undefined {
    const parsed = parser.parse(text.trim());
    const runs = text.match(DIGIT_RUNS)?.map(toLatin);
    if (!runs || !(Math.abs(parsed) <= Number.MAX_SAFE_INTEGER)) return undefined;
    for (const [groups, fraction] of [
      [runs, ''],
      [runs.slice(0, -1), runs.at(-1)],
    ] as [string[], string][]) {
      const size = Number(`0${groups.join('')}.${fraction}e${style === 'percent' ? -2 : 0}`);
      if (Math.abs(size - Math.abs(parsed)) <= size * 1e-12 && isWellGrouped(groups)) return parsed < 0 ? -size : size;
    }
    return undefined;
  }

  return {
    write: (value) => writer.format(value),
    read,
    isUnfinished: (text) => parser.isValidPartialNumber(text.trim()),
  };
}

const MOST_NOTATIONS = 100;
const notations = new Map<string, Notation>();

/** Formatters are slow to make, so fields share them. */
export function notationOf(locale: string, format: NumberFieldFormat = {}): Notation {
  const key = locale + JSON.stringify(format);
  let notation = notations.get(key);
  if (!notation) {
    if (notations.size >= MOST_NOTATIONS) notations.clear();
    notations.set(key, (notation = createNotation(locale, format)));
  }
  return notation;
}
