import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { firstIndexOf, positionsOf } from '../choice/positions';
import { isInView, pageSize, positionToReveal } from './geometry';

describe('tab geometry', () => {
  it('reveals a tab, and leaves one that is in view alone', () => {
    const span = fc.record({ start: fc.nat(500), size: fc.integer({ min: 1, max: 500 }) });
    const property = fc.property(span, span, (tab, view) => {
      const start = positionToReveal(tab, view);
      expect(start).toBeLessThanOrEqual(tab.start);
      expect(start + view.size).toBeGreaterThanOrEqual(tab.start + Math.min(tab.size, view.size));
      expect(isInView(tab, { ...view, start })).toBe(true);
    });
    fc.assert(property, { seed: 1 });
    expect(positionToReveal({ start: 50, size: 20 }, { start: 10, size: 100 })).toBe(10);
  });

  it('pages by whole tabs, or by the view if none fits', () => {
    expect(pageSize([90, 90, 90], 200)).toBe(180);
    expect(pageSize([300, 90], 200)).toBe(200);
  });
});

describe('positions', () => {
  it('gives an empty seat one index, and a crowded one several', () => {
    const positions = positionsOf([0, 2, 2, 3].map((seat, id) => ({ id: 'abcd'[id], implicit: true, seat })));
    expect(positions.indexes).toEqual({ a: 0, b: 2, c: 3, d: 4 });
    expect([0, 1, 2, 3].map((seat) => firstIndexOf(positions, seat))).toEqual([0, 1, 2, 4]);
  });
});
