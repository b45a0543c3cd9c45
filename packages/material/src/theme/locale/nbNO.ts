import { defineLocale, type Localization } from './defineLocale';

/** Norwegian Bokmål. */
export const nbNO: Localization = defineLocale('nb-NO', {
  close: 'Lukk',
  clear: 'Tøm',
  open: 'Åpne',
  loading: 'Laster inn…',
  noOptions: 'Ingen alternativer',
  showPath: 'Vis sti',
  noRating: 'Ingen vurdering',
  stars: { one: '{n} stjerne', other: '{n} stjerner' },
  pagination: 'Sidenavigering',
  page: 'Side {page}',
  goToPage: 'Gå til side {page}',
  first: 'Gå til første side',
  last: 'Gå til siste side',
  next: 'Gå til neste side',
  previous: 'Gå til forrige side',
  rowsPerPage: 'Rader per side:',
  rows: '{from}–{to} av {count}',
  rowsOfMore: '{from}–{to} av mer enn {to}',
  increase: 'Øk',
  decrease: 'Reduser',
  notANumber: 'Skriv inn et tall.',
});
