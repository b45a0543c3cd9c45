import { captureConsole } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { pageRange, rowRange, usePagination } from '.';

const SEEDED = { seed: 7, numRuns: 500 };

describe('pageRange', () => {
  it.each([
    [{ count: 7, page: 4 }, '1 2 3 4 5 6 7'],
    [{ count: 11, page: 4 }, '1 2 3 4 5 … 11'],
    [{ count: 11, page: 5 }, '1 … 4 5 6 … 11'],
    [{ count: 11, page: 8 }, '1 … 7 8 9 10 11'],
    [{ count: 11, page: 40 }, '1 … 7 8 9 10 11'],
    [{ count: 8, page: 3, boundaryCount: 0, siblingCount: 0 }, '… 3 …'],
    [{ count: 12, page: 5, boundaryCount: 2, siblingCount: 0 }, '1 2 … 5 … 11 12'],
    [{ count: 1e9, page: 500 }, '1 … 499 500 501 … 1000000000'],
    [{ count: 2.5, page: 1 }, '1 2 3'],
    [{ count: 0, page: 1 }, ''],
    [{ count: NaN, page: 1 }, ''],
  ])('lays out %o', (options, expected) => {
    expect(
      pageRange(options)
        .join(' ')
        .replace(/\w+-ellipsis/g, '…'),
    ).toBe(expected);
  });

  it('shows the ends and the siblings, at a steady length, with a gap wherever two or more pages are left out', () => {
    const anyOptions = fc.integer({ min: 1, max: 40 }).chain((count) =>
      fc.record({
        count: fc.constant(count),
        page: fc.integer({ min: 1, max: count }),
        boundaryCount: fc.nat(4),
        siblingCount: fc.nat(4),
      }),
    );
    fc.assert(
      fc.property(anyOptions, (options) => {
        const { boundaryCount, count, page, siblingCount } = options;
        const range = pageRange(options);
        expect(range).toHaveLength(Math.min(count, 2 * (boundaryCount + siblingCount) + 3));

        const required = Array.from({ length: count }, (_, index) => index + 1).filter(
          (at) => at <= boundaryCount || at > count - boundaryCount || Math.abs(at - page) <= siblingCount,
        );
        expect(range).toEqual(expect.arrayContaining(required));

        const fenced = [0, ...range, count + 1];
        fenced.slice(0, -1).forEach((entry, index) => {
          const [before, after] = [fenced[index - 1], fenced[index + 1]];
          if (typeof entry === 'string') {
            expect(Number(after) - Number(before)).toBeGreaterThan(2);
            expect(entry).toBe(Number(before) < page ? 'start-ellipsis' : 'end-ellipsis');
          } else if (typeof after === 'number') {
            expect(after).toBe(entry + 1);
          }
        });
      }),
      SEEDED,
    );
  });
});

describe('rowRange', () => {
  it.each([
    [
      { count: 0, page: 0, rowsPerPage: 10 },
      { from: 0, to: 0, lastPage: 0 },
    ],
    [
      { count: -1, page: 2, rowsPerPage: 10 },
      { from: 21, to: 30, lastPage: Infinity },
    ],
    [
      { count: 7, page: 0, rowsPerPage: -1 },
      { from: 1, to: 7, lastPage: 0 },
    ],
    [
      { count: 0, page: 0, rowsPerPage: -1 },
      { from: 0, to: 0, lastPage: 0 },
    ],
  ])('reads %o', (options, expected) => {
    expect(rowRange(options)).toEqual(expected);
  });

  it('puts every row on exactly one page', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 25 }), (count, rowsPerPage) => {
        const { lastPage } = rowRange({ count, page: 0, rowsPerPage });
        const pages = Array.from({ length: lastPage + 1 }, (_, page) => rowRange({ count, page, rowsPerPage }));
        expect([...pages.map(({ from }) => from - 1), count]).toEqual([0, ...pages.map(({ to }) => to)]);
        expect(pages.every(({ from, to }) => from <= to && to - from < rowsPerPage)).toBe(true);
      }),
      SEEDED,
    );
  });
});

function Pages(options) {
  const { items, getItemProps } = usePagination({ count: 10, showFirstButton: true, showLastButton: true, ...options });
  return items.map((item, index) => (
    <button key={index} {...getItemProps(item)}>
      {item.type === 'page' ? item.page : item.type}
    </button>
  ));
}

const button = (name) => screen.getByRole('button', { name });
const current = () => screen.getByRole('button', { current: 'page' }).textContent;

describe('usePagination', () => {
  it.each([
    ['first', 1, 'first'],
    ['previous', 4, 'previous'],
    ['6', 6, 'page'],
    ['next', 6, 'next'],
    ['last', 10, 'last'],
  ])('follows "%s" to page %i', async (name, page, reason) => {
    const onPageChange = vi.fn();
    render(<Pages defaultPage={5} onPageChange={onPageChange} />);
    await userEvent.click(button(name));
    expect(current()).toBe(`${page}`);
    expect(onPageChange).toHaveBeenCalledExactlyOnceWith(page, expect.objectContaining({ type: 'click' }), reason);
  });

  it('goes nowhere from a gap', async () => {
    const onPageChange = vi.fn();
    render(<Pages onPageChange={onPageChange} />);
    await userEvent.click(button('end-ellipsis'));
    expect(onPageChange).not.toHaveBeenCalled();
  });

  it('leaves a controlled page to the parent', async () => {
    render(<Pages page={2} />);
    await userEvent.click(button('next'));
    expect(current()).toBe('2');
  });

  it.each([
    [1, ['first', 'previous']],
    [10, ['next', 'last']],
  ])('disables the steps that lead off page %i', (page, names) => {
    render(<Pages page={page} />);
    expect([...document.querySelectorAll(':disabled')].map((element) => element.textContent)).toEqual(names);
  });

  it('warns of a page that is text', () => {
    const messages = captureConsole();
    render(<Pages page="2" />);
    expect(messages).toEqual([expect.stringContaining('Number(page)')]);
  });
});
