import { defineLocale, type Localization } from './defineLocale';

/** Finnish. */
export const fiFI: Localization = defineLocale('fi-FI', {
  close: 'Sulje',
  clear: 'Tyhjennä',
  open: 'Avaa',
  loading: 'Ladataan…',
  noOptions: 'Ei vaihtoehtoja',
  showPath: 'Näytä polku',
  noRating: 'Ei arviota',
  stars: { one: '{n} tähti', other: '{n} tähteä' },
  pagination: 'Sivutus',
  page: 'Sivu {page}',
  goToPage: 'Siirry sivulle {page}',
  first: 'Siirry ensimmäiselle sivulle',
  last: 'Siirry viimeiselle sivulle',
  next: 'Siirry seuraavalle sivulle',
  previous: 'Siirry edelliselle sivulle',
  rowsPerPage: 'Rivejä sivulla:',
  rows: '{from}–{to} / {count}',
  rowsOfMore: '{from}–{to} / yli {to}',
  increase: 'Suurenna',
  decrease: 'Pienennä',
  notANumber: 'Anna luku.',
});
