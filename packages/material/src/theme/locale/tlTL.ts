import { defineLocale, type Localization } from './defineLocale';

/** Tagalog. */
export const tlTL: Localization = defineLocale('fil-PH', {
  close: 'Isara',
  clear: 'Burahin',
  open: 'Buksan',
  loading: 'Naglo-load…',
  noOptions: 'Walang pagpipilian',
  showPath: 'Ipakita ang landas',
  noRating: 'Walang marka',
  stars: { other: '{n} bituin' },
  pagination: 'Nabigasyon ng mga pahina',
  page: 'Pahina {page}',
  goToPage: 'Pumunta sa pahina {page}',
  first: 'Pumunta sa unang pahina',
  last: 'Pumunta sa huling pahina',
  next: 'Pumunta sa susunod na pahina',
  previous: 'Pumunta sa nakaraang pahina',
  rowsPerPage: 'Mga hanay bawat pahina:',
  rows: '{from}–{to} ng {count}',
  rowsOfMore: '{from}–{to} ng higit sa {to}',
  increase: 'Dagdagan',
  decrease: 'Bawasan',
  notANumber: 'Maglagay ng numero.',
});
