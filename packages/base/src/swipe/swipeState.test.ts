import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { endSwipe, moveSwipe, startSwipe } from './swipeState';

/** Drags a drawer of 200 pixels through these positions, one for each `pace` milliseconds. */
function drag(wasOpen, [first, ...others], { pace = 1000, across = 0, scrolls = false, slack = 0 } = {}) {
  const start = startSwipe(
    { along: first, across: 0, time: 0 },
    { wasOpen, size: 200, shown: wasOpen ? 200 : 20, slack },
  );
  return others.reduce(
    (state, along, index) => moveSwipe(state, { along, across, time: (index + 1) * pace }, () => scrolls),
    start,
  );
}
const outcome = (state, rest = 0) => endSwipe(state, { ...state.last, time: state.last.time + rest }, {});

describe('a swipe', () => {
  it.each([
    [false, [0, 50, 105], { open: true, reason: 'distance' }],
    [false, [0, 50, 103], { open: false, reason: 'snapBack' }],
    [true, [190, 150, 85], { open: false, reason: 'distance' }],
    [true, [190, 150, 87], { open: true, reason: 'snapBack' }],
  ])('from open %s through %o ends as %o', (wasOpen, path, expected) => {
    expect(outcome(drag(wasOpen, path))).toEqual(expected);
  });

  it('follows a fling, unless the finger has rested', () => {
    const flung = drag(false, [0, 10, 30, 50], { pace: 16 });
    expect(outcome(flung)).toEqual({ open: true, reason: 'fling' });
    expect(outcome(flung, 200).open).toBe(false);
    expect(outcome(drag(false, [0, 190, 170, 150], { pace: 16 }))).toEqual({ open: false, reason: 'fling' });
  });

  it.each([{ across: 30 }, { scrolls: true }])('leaves the touch to scrolling: %o', (options) => {
    expect(drag(true, [190, 180, 0], options)).toMatchObject({ phase: 'rejected', shown: 200 });
  });

  it('moves an open drawer only once the finger has reached it', () => {
    expect(drag(true, [300, 250], { slack: 100 }).shown).toBe(200);
    expect(drag(true, [300, 250, 150], { slack: 100 }).shown).toBe(150);
  });

  it('never takes the drawer past either end', () => {
    const path = fc.array(fc.integer({ min: -500, max: 500 }), { minLength: 2 });
    const inRange = (wasOpen, points) => Math.abs(drag(wasOpen, points).shown - 100) <= 100;
    fc.assert(fc.property(fc.boolean(), path, inRange), { seed: 1 });
  });
});
