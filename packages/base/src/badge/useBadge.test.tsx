import { renderHook } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { useBadge } from '.';

describe('useBadge', () => {
  it.each([
    [{ badgeContent: 99 }, 99, false],
    [{ badgeContent: 100 }, '99+', false],
    [{ badgeContent: '12', max: 9 }, '9+', false],
    [{ badgeContent: 'new' }, 'new', false],
    [{ badgeContent: 0 }, undefined, true],
    [{ badgeContent: 0, showZero: true }, 0, false],
    [{ badgeContent: 1, invisible: true }, undefined, true],
    [{}, undefined, true],
    [{ showEmpty: true }, undefined, false],
  ])('reads %o', (options, displayValue, invisible) => {
    expect(renderHook(() => useBadge(options)).result.current).toMatchObject({ displayValue, invisible });
  });

  it('holds what it last showed while hidden, out of hearing', () => {
    const { result, rerender } = renderHook(useBadge, { initialProps: { badgeContent: 2, look: 'red' } });
    rerender({ badgeContent: 0, look: 'blue' });
    rerender({ badgeContent: 0, look: 'blue' });
    expect(result.current).toMatchObject({ displayValue: 2, look: 'red' });
    expect(result.current.getBadgeProps()).toEqual({ 'aria-hidden': true });
    rerender({ badgeContent: 1, look: 'blue' });
    expect(result.current).toMatchObject({ displayValue: 1, look: 'blue' });
    expect(result.current.getBadgeProps()).toEqual({});
  });
});
