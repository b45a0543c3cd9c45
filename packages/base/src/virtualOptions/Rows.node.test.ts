import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Rows } from './Rows';

const COUNT = 30;
const size = fc.integer({ min: 0, max: 90 });
const change = fc.record({ index: fc.option(fc.nat(COUNT - 1)), size, offset: fc.integer({ min: -50, max: 3000 }) });

it('agrees with adding up every row, whatever was measured and asked before', () => {
  const holds = fc.property(fc.array(change), (changes) => {
    const rows = new Rows(36);
    const measured = [];
    let guess = 36;
    for (const { index, size, offset } of changes) {
      if (index === null) rows.assume((guess = size));
      else rows.resize(index, (measured[index] = size));
      const starts = [0];
      for (let row = 0; row < COUNT; row += 1) starts.push(starts[row] + (measured[row] ?? guess));
      const lastBefore = starts.slice(0, COUNT).findLastIndex((start) => start <= offset);
      expect(rows.indexAt(offset, COUNT)).toBe(Math.max(0, lastBefore));
      expect(starts.map((_, row) => rows.startOf(row))).toEqual(starts);
    }
  });
  fc.assert(holds, { seed: 1 });
});
