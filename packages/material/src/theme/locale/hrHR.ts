import { defineLocale, type Localization } from './defineLocale';

/** Croatian. */
export const hrHR: Localization = defineLocale('hr-HR', {
  close: 'Zatvori',
  clear: 'Očisti',
  open: 'Otvori',
  loading: 'Učitavanje…',
  noOptions: 'Nema opcija',
  showPath: 'Prikaži putanju',
  noRating: 'Bez ocjene',
  stars: { few: '{n} zvjezdice', other: '{n} zvjezdica' },
  pagination: 'Navigacija stranicama',
  page: 'Stranica {page}',
  goToPage: 'Idi na stranicu {page}',
  first: 'Idi na prvu stranicu',
  last: 'Idi na posljednju stranicu',
  next: 'Idi na sljedeću stranicu',
  previous: 'Idi na prethodnu stranicu',
  rowsPerPage: 'Redaka po stranici:',
  rows: '{from}–{to} od {count}',
  rowsOfMore: '{from}–{to} od više od {to}',
  increase: 'Povećaj',
  decrease: 'Smanji',
  notANumber: 'Unesite broj.',
});
