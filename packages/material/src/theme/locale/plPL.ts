import { defineLocale, type Localization } from './defineLocale';

/** Polish. */
export const plPL: Localization = defineLocale('pl-PL', {
  close: 'Zamknij',
  clear: 'Wyczyść',
  open: 'Otwórz',
  loading: 'Wczytywanie…',
  noOptions: 'Brak opcji',
  showPath: 'Pokaż ścieżkę',
  noRating: 'Brak oceny',
  stars: { one: '{n} gwiazdka', many: '{n} gwiazdek', other: '{n} gwiazdki' },
  pagination: 'Nawigacja po stronach',
  page: 'Strona {page}',
  goToPage: 'Przejdź do strony {page}',
  first: 'Przejdź do pierwszej strony',
  last: 'Przejdź do ostatniej strony',
  next: 'Przejdź do następnej strony',
  previous: 'Przejdź do poprzedniej strony',
  rowsPerPage: 'Wierszy na stronie:',
  rows: '{from}–{to} z {count}',
  rowsOfMore: '{from}–{to} z ponad {to}',
  increase: 'Zwiększ',
  decrease: 'Zmniejsz',
  notANumber: 'Wpisz liczbę.',
});
