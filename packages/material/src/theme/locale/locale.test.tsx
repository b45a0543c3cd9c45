import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { createTheme, NumberField, Pagination, TablePagination, ThemeProvider } from '../..';
import * as locales from '.';

const labelsOf = (locale, component) => locale.components[component].defaultProps;

describe('a locale', () => {
  it('translates the components and formats their numbers', () => {
    render(
      <ThemeProvider theme={createTheme({}, locales.deDE)}>
        <Pagination count={3} page={1} />
        <TablePagination component="div" count={12345} page={0} rowsPerPage={10} onPageChange={() => {}} />
        <NumberField label="Preis" defaultValue={1234.5} />
      </ThemeProvider>,
    );
    expect(screen.getByRole('navigation', { name: 'Seitennavigation' })).toContainElement(
      screen.getByRole('button', { name: 'Zu Seite 2' }),
    );
    expect(screen.getByText('1–10 von 12.345')).toBeInTheDocument();
    expect(screen.getByLabelText('Preis')).toHaveValue('1.234,5');
  });

  it.each([
    ['ruRU', [1, 2, 5, 2.5], ['1 звезда', '2 звезды', '5 звёзд', '2,5 звезды']],
    ['arEG', [1, 2, 3], ['نجمة واحدة', 'نجمتان', '٣ نجوم']],
  ])('follows the plural rules of %s', (name, counts, expected) => {
    expect(counts.map((count) => labelsOf(locales[name], 'MuiRating').getLabelText(count))).toEqual(expected);
  });

  it.each(Object.keys(locales).filter((name) => name !== 'enUS'))(
    '%s puts the right numbers in each phrase',
    (name) => {
      const { format } = new Intl.NumberFormat(labelsOf(locales[name], 'MuiNumberField').locale);
      const { labelDisplayedRows } = labelsOf(locales[name], 'MuiTablePagination');
      const { getItemAriaLabel } = labelsOf(locales[name], 'MuiPagination');
      const phrases = [
        [labelDisplayedRows({ from: 11, to: 20, count: 345 }), [11, 20, 345]],
        [labelDisplayedRows({ from: 11, to: 20, count: -1 }), [11, 20]],
        [getItemAriaLabel('page', 7, true), [7]],
        [getItemAriaLabel('page', 7, false), [7]],
        [labelsOf(locales[name], 'MuiRating').getLabelText(4), [4]],
      ];
      for (const [phrase, numbers] of phrases) {
        expect(new Set(phrase.match(/\p{Nd}+|NaN|[{}]/gu))).toEqual(new Set(numbers.map(format)));
      }
    },
  );
});
