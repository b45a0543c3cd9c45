import { describe, expect, it } from 'vitest';
import { listMoveOf, moveInList } from '.';

describe('listMoveOf', () => {
  it.each([
    [{ key: 'ArrowDown' }, {}, 'next'],
    [{ key: 'ArrowUp' }, { orientation: 'both' }, 'previous'],
    [{ key: 'ArrowRight' }, {}, undefined],
    [{ key: 'ArrowDown' }, { orientation: 'horizontal' }, undefined],
    [{ key: 'ArrowRight' }, { orientation: 'horizontal' }, 'next'],
    [{ key: 'ArrowRight' }, { orientation: 'horizontal', rtl: true }, 'previous'],
    [{ key: 'Home' }, { rtl: true }, 'first'],
    [{ key: 'End' }, {}, 'last'],
    [{ key: 'ArrowLeft', altKey: true }, { orientation: 'horizontal' }, undefined],
  ] as const)('reads %o in %o as %s', (event, layout, move) => {
    expect(listMoveOf(event, layout)).toBe(move);
  });
});

describe('moveInList', () => {
  const skip = (item) => item === '-';

  it.each([
    ['a-b', 0, 'next', true, 'b'],
    ['-ab-', 2, 'next', true, 'a'],
    ['-ab-', 2, 'next', false, undefined],
    ['-ab-', 1, 'previous', true, 'b'],
    ['-ab-', -1, 'next', false, 'a'],
    ['-ab-', -1, 'previous', false, 'b'],
    ['-ab-', 2, 'first', false, 'a'],
    ['-ab-', 1, 'last', true, 'b'],
    ['--', 0, 'next', true, undefined],
    ['', -1, 'last', true, undefined],
  ] as const)('in "%s" from %i, %s (wrap: %s) is %s', (items, from, move, wrap, expected) => {
    expect(moveInList([...items], from, move, { wrap, skip })).toBe(expected);
  });
});
