import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placeByOrigin, pointOfOrigin } from '.';

const viewport = { width: 1000, height: 700 };
const size = { width: 200, height: 100 };
const topLeft = { vertical: 'top', horizontal: 'left' };

describe('pointOfOrigin', () => {
  it.each([
    ['top', 'left', 10, 20],
    ['center', 'center', 60, 120],
    ['bottom', 'right', 110, 220],
    [-5, 7, 5, 27],
  ])('finds %s %s', (vertical, horizontal, top, left) => {
    expect(pointOfOrigin({ top: 10, left: 20, ...size }, { vertical, horizontal })).toEqual({ top, left });
  });
});

describe('placeByOrigin', () => {
  it.each([
    ['on the target', { top: 300, left: 400 }, 16, { top: 300, left: 400 }],
    ['off the near edges', { top: 0, left: -30 }, 16, { top: 16, left: 16 }],
    ['off the far edges', { top: 690, left: 990 }, 16, { top: 584, left: 784 }],
    ['across the edges without a margin', { top: -9, left: 990 }, null, { top: -9, left: 990 }],
  ])('puts the popup %s', (_name, target, margin, expected) => {
    expect(placeByOrigin({ target, size, origin: topLeft, viewport, margin })).toMatchObject(expected);
  });

  it('always shows the top left corner, shows the rest if it fits, and pivots on the target', () => {
    const pixels = (min, max) => fc.integer({ min, max });
    const input = fc.record({
      target: fc.record({ top: pixels(-500, 1500), left: pixels(-500, 1500) }),
      size: fc.record({ width: pixels(0, 1200), height: pixels(0, 1200) }),
      origin: fc.record({
        vertical: fc.constantFrom('top', 'bottom', 9),
        horizontal: fc.constantFrom('left', 'right', -9),
      }),
    });
    const property = fc.property(input, ({ target, size, origin }) => {
      const { top, left, transformOrigin } = placeByOrigin({ target, size, origin, viewport, margin: 16 });
      expect(Math.min(top, left)).toBeGreaterThanOrEqual(16);
      expect(top + size.height).toBeLessThanOrEqual(Math.max(684, 16 + size.height));
      expect(left + size.width).toBeLessThanOrEqual(Math.max(984, 16 + size.width));
      expect({ top: top + transformOrigin.top, left: left + transformOrigin.left }).toEqual(target);
    });
    fc.assert(property, { seed: 1 });
  });
});
