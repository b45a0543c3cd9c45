import { defineLocale, type Localization } from './defineLocale';

/** Hungarian. */
export const huHU: Localization = defineLocale('hu-HU', {
  close: 'Bezárás',
  clear: 'Törlés',
  open: 'Megnyitás',
  loading: 'Betöltés…',
  noOptions: 'Nincs találat',
  showPath: 'Útvonal megjelenítése',
  noRating: 'Nincs értékelés',
  stars: { other: '{n} csillag' },
  pagination: 'Lapozás',
  page: '{page}. oldal',
  goToPage: 'Ugrás ide: {page}. oldal',
  first: 'Ugrás az első oldalra',
  last: 'Ugrás az utolsó oldalra',
  next: 'Ugrás a következő oldalra',
  previous: 'Ugrás az előző oldalra',
  rowsPerPage: 'Sorok oldalanként:',
  rows: '{from}–{to} / {count}',
  rowsOfMore: '{from}–{to} / több mint {to}',
  increase: 'Növelés',
  decrease: 'Csökkentés',
  notANumber: 'Adjon meg egy számot.',
});
