import { describe, expect, it, vi } from 'vitest';
import { mergeProps, skipBuiltInHandler } from '.';

describe('mergeProps', () => {
  it('joins classes and styles, and lets other props replace', () => {
    const own = { className: 'a', style: { top: 1, left: 1 }, role: 'button' };
    expect(mergeProps(own, { className: 'b', style: { top: 2 }, role: 'tab' })).toEqual({
      className: 'a b',
      style: { top: 2, left: 1 },
      role: 'tab',
    });
    expect(own.className).toBe('a');
  });

  it("runs the user's handler first, and keeps ours when theirs is undefined", () => {
    const calls = [];
    const own = { onClick: () => calls.push('own') };
    mergeProps(own, { onClick: () => calls.push('user') }).onClick({});
    mergeProps(own, { onClick: undefined }).onClick({});
    expect(calls).toEqual(['user', 'own', 'own']);
  });

  it('skips every handler merged below the one that cancels, and none on an ancestor', () => {
    const [inner, middle, ancestor] = [vi.fn(), vi.fn(), vi.fn()];
    const event = {};
    mergeProps({ onClick: inner }, mergeProps({ onClick: middle }, { onClick: skipBuiltInHandler })).onClick(event);
    mergeProps({ onClick: ancestor }, { onClick: () => {} }).onClick(event);
    expect([inner, middle, ancestor].map((handler) => handler.mock.calls.length)).toEqual([0, 0, 1]);
  });

  it('feeds both refs through one stable ref, and runs their cleanups', () => {
    const cleanup = vi.fn();
    const [object, callback] = [{ current: null }, vi.fn(() => cleanup)];
    const { ref } = mergeProps({ ref: object }, { ref: callback });
    expect(mergeProps({ ref: object }, { ref: callback }).ref).toBe(ref);
    ref('element');
    expect(object.current).toBe('element');
    ref(null);
    expect(object.current).toBeNull();
    expect(callback.mock.calls).toEqual([['element']]);
    expect(cleanup).toHaveBeenCalledOnce();
  });
});
