import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { notationOf } from './notation';
import { commit, edit, move, settled } from './numberFieldState';

const SEEDED = { seed: 20261220, numRuns: 200 };
const rulesWith = (rules) => ({ notation: notationOf('en-US'), min: -Infinity, max: Infinity, step: 1, ...rules });
const EURO = { style: 'currency', currency: 'EUR' };

describe('reading numbers', () => {
  it.each([
    ['en-US', {}, '1,234.5', 1234.5],
    ['en-US', {}, ' -.5 ', -0.5],
    ['en-US', {}, '007', 7],
    ['en-US', {}, '5.', 5],
    ['en-US', {}, '١٢', 12],
    ['en-US', { style: 'percent' }, '12.55%', 0.1255],
    ['en-US', { style: 'currency', currency: 'USD', currencySign: 'accounting' }, '($3.50)', -3.5],
    ['en-IN', {}, '12,34,567', 1234567],
    ['de-DE', {}, '1.234,5', 1234.5],
    ['de-DE', EURO, '1.234,50 €', 1234.5],
    ['de-DE', EURO, '3,5', 3.5],
    ['es-ES', {}, '1.234', 1234],
    ['fr-FR', {}, '1 234,5', 1234.5],
    ['ar-EG', {}, '١٬٢٣٤٫٥', 1234.5],
  ])('%s %o reads "%s" as %d', (locale, format, text, value) => {
    expect(notationOf(locale, format).read(text)).toBe(value);
  });

  it.each([
    ...[
      '1,5',
      '0,123',
      '1.234,5',
      '1.2.3',
      '1 5',
      '12abc',
      '1e3',
      '0x10',
      '1-2',
      '--1',
      'Infinity',
      '-',
      '9007199254740993',
    ].map((text) => ['en-US', text]),
    ['de-DE', '1.5'],
    ['de-DE', '1,234.5'],
    ['fr-FR', '12 34'],
  ])('%s refuses "%s"', (locale, text) => {
    expect(notationOf(locale).read(text)).toBeUndefined();
  });

  it('reads back whatever it writes', () => {
    const locale = fc.constantFrom(
      'en-US',
      'de-DE',
      'de-CH',
      'fr-FR',
      'sv-SE',
      'en-IN',
      'ar-EG',
      'he-IL',
      'fa-IR',
      'bn-BD',
      'zh-u-nu-hanidec',
    );
    const format = fc.constantFrom(
      {},
      EURO,
      { style: 'percent' },
      { style: 'unit', unit: 'kilogram' },
      { useGrouping: false },
    );
    fc.assert(
      fc.property(locale, format, fc.integer(), (tag, options, cents) => {
        const { read, write } = notationOf(tag, options);
        expect(read(write(cents / 100))).toBe(cents / 100);
      }),
      SEEDED,
    );
  });

  it('accepts only text that is a well-formed number', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0115,.- e'), maxLength: 8 });
    fc.assert(
      fc.property(text, (typed) => {
        const value = notationOf('en-US').read(typed);
        if (value !== undefined) expect(value + 0).toBe(Number(typed.replace(/[, ]/g, '')) + 0);
        // Zero is zero wherever its commas stand.
        if (value !== 0 && /\d,\d{1,2}(\D|$)/.test(typed)) expect(value).toBeUndefined();
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});

describe('number state', () => {
  it('steps by tenths exactly', () => {
    const rules = rulesWith({ step: 0.1 });
    expect([1, 2, 3].reduce((state) => move(state, 0.1, rules), settled(0)).value).toBe(0.3);
  });

  it.each([
    [1.5, 1, {}, 2],
    [1.5, -1, {}, 1],
    [null, 1, { min: 10 }, 10],
    [1, 2, { min: 1, step: 2 }, 3],
    [9, 10, { max: 12 }, 12],
  ])('moves %s by %d under %o to %d', (from, distance, rules, to) => {
    expect(move(settled(from), distance, rulesWith(rules)).value).toBe(to);
  });

  it('rounds to what the format shows', () => {
    const rules = rulesWith({ notation: notationOf('en-US', EURO) });
    expect(commit(edit(settled(null), '1.239', rules), rules)).toEqual(settled(1.24));
  });

  it('keeps the value in range, and a step never goes the wrong way', () => {
    const action = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'0159.,-x'), maxLength: 5 }),
      fc.constantFrom(1, -1, 10, -10, null),
    );
    const range = fc.record({
      min: fc.integer({ min: -500, max: 500 }),
      span: fc.nat(900),
      step: fc.constantFrom(0.01, 0.1, 0.25, 1, 7),
    });
    fc.assert(
      fc.property(range, fc.array(action, { maxLength: 20 }), ({ min, span, step }, actions) => {
        const rules = rulesWith({ min: min / 10, max: (min + span) / 10, step });
        let state = settled(null);
        for (const next of actions) {
          const before = commit(state, rules).value;
          if (typeof next === 'string') state = edit(state, next, rules);
          else state = next === null ? commit(state, rules) : move(state, next * step, rules);
          if (state.value === null) continue;
          expect(state.rejected).toBe(false);
          expect(state.value).toBeGreaterThanOrEqual(rules.min);
          expect(state.value).toBeLessThanOrEqual(rules.max);
          if (typeof next === 'number' && before !== null) expect((state.value - before) * next >= 0).toBe(true);
        }
      }),
      SEEDED,
    );
  });
});
