import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readOptions } from './sliderOptions';
import { dragTo, enterValue, pressAt, pressKey, stopAt, thumbValues } from './sliderState';

const rulesOf = (options) => readOptions(options).rules;
const after = (options, start, ...keys) =>
  keys.reduce((values, key) => pressKey(values, 0, { key }, rulesOf(options)).values, [start])[0];

describe('steps', () => {
  it.each([
    [{ step: 0.1 }, 0, 0.3],
    [{ min: 0.05, step: 0.1 }, 0.05, 0.35],
    [{ min: 0.001, step: 1 }, 0.001, 3.001],
    [{ min: -0.3, step: 0.1 }, -0.3, 0],
    [{ step: 1e-8, max: 1e-7 }, 0, 3e-8],
    [{ step: 1.1e-7, max: 1 }, 0, 3.3e-7],
    [{ step: 1e21, max: 1e23 }, 0, 3e21],
    [{ min: 1e9, max: 2e9, step: 0.01 }, 1e9, 1000000000.03],
    [{ step: 1 / 3 }, 0, 1],
    [{ step: 10 }, 25, 50],
    [{ step: 4, max: 10 }, 0, 10],
  ])('with %o, three up from %d is %d', (options, start, end) => {
    expect(after(options, start, 'ArrowUp', 'ArrowUp', 'ArrowUp')).toBe(end);
  });

  it('moves a page by whole steps, and by at least one', () => {
    expect([3, 25].map((step) => after({ step }, 0, 'PageUp'))).toEqual([9, 25]);
  });

  it('puts a mark on the last step, which a plain division misses', () => {
    expect(readOptions({ max: 0.3, step: 0.1, marks: true }).marks.map(({ value }) => value)).toEqual([
      0, 0.1, 0.2, 0.3,
    ]);
  });

  it('keeps to the marks that are in range, in whatever order they come', () => {
    const options = { step: null, marks: [70, 200, 10, 30].map((value) => ({ value })) };
    expect(['ArrowUp', 'ArrowDown', 'Home', 'End'].map((key) => after(options, 30, key))).toEqual([70, 10, 10, 70]);
    expect(enterValue([30], 0, 31, rulesOf(options)).values).toEqual([70]);
  });
});

const KEYS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'PageUp', 'PageDown', 'Home', 'End'];
const share = fc.double({ min: -0.5, max: 1.5, noNaN: true });
const action = fc.record({
  kind: fc.constantFrom('press', 'drag', ...KEYS),
  shiftKey: fc.boolean(),
  thumb: fc.nat(),
  share,
});
// Whole numbers and a power of ten, so that the right values can be worked out without floating point.
const slider = fc.record({
  exponent: fc.integer({ min: -12, max: 6 }),
  low: fc.integer({ min: -1000, max: 1000 }),
  unit: fc.integer({ min: 1, max: 50 }),
  count: fc.integer({ min: 1, max: 60 }),
  onMarks: fc.boolean(),
  disableSwap: fc.boolean(),
  rtl: fc.boolean(),
  starts: fc.array(share, { minLength: 1, maxLength: 4 }),
});

it('keeps values in range, exactly on a stop and in order, and moves one thumb at a time', () => {
  fc.assert(
    fc.property(slider, fc.array(action, { maxLength: 25 }), (given, actions) => {
      const { exponent, low, unit, count, onMarks, starts, ...flags } = given;
      const exact = (whole) => Number(`${whole}e${exponent}`);
      const stops = Array.from({ length: count + 1 }, (_, index) => exact(low + index * unit));
      const spacing = onMarks ? { step: null, marks: stops.map((value) => ({ value })) } : { step: exact(unit) };
      const rules = rulesOf({ min: stops[0], max: stops[count], shiftStep: exact(7), ...spacing, ...flags });
      let values = thumbValues(
        starts.map((start) => stopAt(start, rules)),
        rules,
      );

      for (const { kind, shiftKey, thumb, share: place } of actions) {
        const index = thumb % values.length;
        const target = stopAt(place, rules);
        let move = pressKey(values, index, { key: kind, shiftKey }, rules);
        move ??= kind === 'press' ? pressAt(values, target, rules) : dragTo(values, index, target, rules);

        expect(move.values.filter((value) => !stops.includes(value))).toEqual([]);
        expect(move.values).toEqual(move.values.toSorted((a, b) => a - b));
        if (kind !== 'press') {
          expect(move.values.toSpliced(move.index, 1)).toEqual(values.toSpliced(index, 1));
          if (flags.disableSwap) expect(move.index).toBe(index);
        }
        values = move.values;
      }
    }),
    { seed: 20261220, numRuns: 200 },
  );
});
