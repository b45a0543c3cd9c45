import { defineLocale, type Localization } from './defineLocale';

/** Swedish. */
export const svSE: Localization = defineLocale('sv-SE', {
  close: 'Stäng',
  clear: 'Rensa',
  open: 'Öppna',
  loading: 'Läser in…',
  noOptions: 'Inga alternativ',
  showPath: 'Visa sökväg',
  noRating: 'Inget betyg',
  stars: { one: '{n} stjärna', other: '{n} stjärnor' },
  pagination: 'Sidnavigering',
  page: 'Sida {page}',
  goToPage: 'Gå till sida {page}',
  first: 'Gå till första sidan',
  last: 'Gå till sista sidan',
  next: 'Gå till nästa sida',
  previous: 'Gå till föregående sida',
  rowsPerPage: 'Rader per sida:',
  rows: '{from}–{to} av {count}',
  rowsOfMore: '{from}–{to} av fler än {to}',
  increase: 'Öka',
  decrease: 'Minska',
  notANumber: 'Ange ett tal.',
});
