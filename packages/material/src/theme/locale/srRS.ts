import { defineLocale, type Localization } from './defineLocale';

/** Serbian, in Latin script. */
export const srRS: Localization = defineLocale('sr-Latn-RS', {
  close: 'Zatvori',
  clear: 'Obriši',
  open: 'Otvori',
  loading: 'Učitavanje…',
  noOptions: 'Nema opcija',
  showPath: 'Prikaži putanju',
  noRating: 'Bez ocene',
  stars: { few: '{n} zvezdice', other: '{n} zvezdica' },
  pagination: 'Kretanje po stranama',
  page: 'Strana {page}',
  goToPage: 'Idi na stranu {page}',
  first: 'Idi na prvu stranu',
  last: 'Idi na poslednju stranu',
  next: 'Idi na sledeću stranu',
  previous: 'Idi na prethodnu stranu',
  rowsPerPage: 'Redova po strani:',
  rows: '{from}–{to} od {count}',
  rowsOfMore: '{from}–{to} od više od {to}',
  increase: 'Povećaj',
  decrease: 'Smanji',
  notANumber: 'Unesite broj.',
});
