import { renderHook } from '@testing-library/react';
import { createRef } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  createChainedFunction,
  createSvgIcon,
  debounce,
  deprecatedPropType,
  isMuiElement,
  mergeSlotProps,
  requirePropFactory,
  setRef,
  unstable_useId,
  unsupportedProp,
  useForkRef,
} from '.';

afterEach(() => vi.useRealTimers());

describe('utils', () => {
  it('debounces to the last call, unless cleared', () => {
    vi.useFakeTimers();
    const callback = vi.fn();
    const target = { later: debounce(callback) };
    target.later(1);
    vi.advanceTimersByTime(165);
    target.later(2);
    vi.advanceTimersByTime(166);
    target.later(3);
    target.later.clear();
    vi.runAllTimers();
    expect(callback.mock.calls).toEqual([[2]]);
    expect(callback.mock.contexts).toEqual([target]);
  });

  it('chains functions in order', () => {
    const calls = [];
    createChainedFunction(
      (n) => calls.push(n),
      undefined,
      (n) => calls.push(-n),
    )(1);
    expect(calls).toEqual([1, -1]);
  });

  it('forks refs into one stable callback', () => {
    const [first, second] = [createRef(), vi.fn()];
    const { result, rerender } = renderHook((refs) => useForkRef(...refs), { initialProps: [first, null, second] });
    const forked = result.current;
    forked('node');
    expect([first.current, second.mock.calls]).toEqual(['node', [['node']]]);
    rerender([first, null, second]);
    expect(result.current).toBe(forked);
    rerender([first]);
    expect(result.current).toBeTypeOf('function');
    rerender([null, undefined]);
    expect(result.current).toBeNull();
  });

  it('lets components fork the same ref', () => {
    const shared = vi.fn();
    for (const node of ['first', 'second']) renderHook(() => useForkRef(shared)).result.current(node);
    expect(shared.mock.calls).toEqual([['first'], ['second']]);
  });

  it('sets a ref and returns nothing', () => {
    const ref = createRef();
    expect(setRef(ref, 1)).toBeUndefined();
    expect(ref.current).toBe(1);
  });

  it('prefers a given id', () => {
    expect(renderHook(() => unstable_useId('mine')).result.current).toBe('mine');
    expect(renderHook(() => unstable_useId()).result.current).toMatch(/./);
  });

  it('recognises elements by muiName', () => {
    const Home = createSvgIcon(<path />, 'Home');
    expect([<Home key="icon" />, <i key="tag" />, null].map((node) => isMuiElement(node, ['SvgIcon']))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("merges a user's slot props over a wrapper's", () => {
    const calls = [];
    const propsOf = (name) => ({
      id: name,
      className: name,
      style: { [name]: 1 },
      sx: { [name]: 1 },
      onClick: () => calls.push(name),
    });
    const { onClick, ...merged } = mergeSlotProps(propsOf('user'), propsOf('own'));
    onClick({});
    expect(merged).toEqual({
      id: 'user',
      className: 'own user',
      style: { own: 1, user: 1 },
      sx: [{ own: 1 }, { user: 1 }],
    });
    expect(calls).toEqual(['user', 'own']);
  });

  it('merges slot props that are functions of the state', () => {
    const merged = mergeSlotProps(
      ({ open, id }) => ({ title: `${open} ${id}` }),
      () => ({ id: 'own' }),
    );
    expect(merged({ open: true })).toEqual({ id: 'own', title: 'true own' });
  });

  it.each([
    ['deprecated', deprecatedPropType(() => null, 'Use `size`.')],
    ['only beside `container`', requirePropFactory('Grid')('container')],
    ['not supported', unsupportedProp],
  ])('reports a prop that is %s', (text, validate) => {
    expect(validate({ xs: 1 }, 'xs', 'Grid').message).toContain(text);
    expect(validate({}, 'xs', 'Grid')).toBeNull();
  });
});
