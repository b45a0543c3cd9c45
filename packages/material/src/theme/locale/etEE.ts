import { defineLocale, type Localization } from './defineLocale';

/** Estonian. */
export const etEE: Localization = defineLocale('et-EE', {
  close: 'Sulge',
  clear: 'Tühjenda',
  open: 'Ava',
  loading: 'Laadimine…',
  noOptions: 'Valikuid pole',
  showPath: 'Näita teed',
  noRating: 'Hinnang puudub',
  stars: { one: '{n} tärn', other: '{n} tärni' },
  pagination: 'Lehtede navigeerimine',
  page: 'Leht {page}',
  goToPage: 'Mine lehele {page}',
  first: 'Mine esimesele lehele',
  last: 'Mine viimasele lehele',
  next: 'Mine järgmisele lehele',
  previous: 'Mine eelmisele lehele',
  rowsPerPage: 'Ridu lehel:',
  rows: '{from}–{to} / {count}',
  rowsOfMore: '{from}–{to} / üle {to}',
  increase: 'Suurenda',
  decrease: 'Vähenda',
  notANumber: 'Sisesta arv.',
});
