import { defineLocale, type Localization } from './defineLocale';

/** Danish. */
export const daDK: Localization = defineLocale('da-DK', {
  close: 'Luk',
  clear: 'Ryd',
  open: 'Åbn',
  loading: 'Indlæser…',
  noOptions: 'Ingen muligheder',
  showPath: 'Vis sti',
  noRating: 'Tom',
  stars: { one: '{n} stjerne', other: '{n} stjerner' },
  pagination: 'Sidenavigation',
  page: 'Side {page}',
  goToPage: 'Gå til side {page}',
  first: 'Gå til første side',
  last: 'Gå til sidste side',
  next: 'Gå til næste side',
  previous: 'Gå til forrige side',
  rowsPerPage: 'Rækker pr. side:',
  rows: '{from}–{to} af {count}',
  rowsOfMore: '{from}–{to} af mere end {to}',
  increase: 'Øg',
  decrease: 'Reducer',
  notANumber: 'Indtast et tal.',
});
