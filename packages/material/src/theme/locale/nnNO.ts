import { defineLocale, type Localization } from './defineLocale';

/** Norwegian Nynorsk. */
export const nnNO: Localization = defineLocale('nn-NO', {
  close: 'Lukk',
  clear: 'Tøm',
  open: 'Opne',
  loading: 'Lastar inn…',
  noOptions: 'Ingen alternativ',
  showPath: 'Vis stig',
  noRating: 'Inga vurdering',
  stars: { one: '{n} stjerne', other: '{n} stjerner' },
  pagination: 'Sidenavigering',
  page: 'Side {page}',
  goToPage: 'Gå til side {page}',
  first: 'Gå til første side',
  last: 'Gå til siste side',
  next: 'Gå til neste side',
  previous: 'Gå til førre side',
  rowsPerPage: 'Rader per side:',
  rows: '{from}–{to} av {count}',
  rowsOfMore: '{from}–{to} av meir enn {to}',
  increase: 'Auk',
  decrease: 'Reduser',
  notANumber: 'Skriv inn eit tal.',
});
