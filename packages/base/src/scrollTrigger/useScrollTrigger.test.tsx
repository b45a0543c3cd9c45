import { fireEvent, renderHook } from '@testing-library/react';
import { describe, expect, it, onTestFinished } from 'vitest';
import { useScrollTrigger } from '.';

function triggersAt(offsets, options) {
  const target = document.createElement('div');
  const { result } = renderHook(() => useScrollTrigger({ target, ...options }));
  return offsets.map((scrollTop) => {
    fireEvent.scroll(target, { target: { scrollTop } });
    return result.current;
  });
}

describe('useScrollTrigger', () => {
  it('is on past the threshold, and off on the way back', () => {
    expect(triggersAt([100, 101, 300, 299, 299])).toEqual([false, true, true, false, true]);
  });

  it('ignores the direction on request', () => {
    expect(triggersAt([300, 1, 0], { disableHysteresis: true, threshold: 0 })).toEqual([true, true, false]);
  });

  it('starts from where the window already is, and is off without a target', () => {
    window.pageYOffset = 500;
    onTestFinished(() => void (window.pageYOffset = 0));
    const { result, rerender } = renderHook((options) => useScrollTrigger(options), { initialProps: {} });
    expect(result.current).toBe(true);
    rerender({ target: null });
    expect(result.current).toBe(false);
  });
});
