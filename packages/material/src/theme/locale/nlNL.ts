import { defineLocale, type Localization } from './defineLocale';

/** Dutch. */
export const nlNL: Localization = defineLocale('nl-NL', {
  close: 'Sluiten',
  clear: 'Wissen',
  open: 'Openen',
  loading: 'Laden…',
  noOptions: 'Geen opties',
  showPath: 'Pad tonen',
  noRating: 'Geen beoordeling',
  stars: { one: '{n} ster', other: '{n} sterren' },
  pagination: 'Paginanavigatie',
  page: 'Pagina {page}',
  goToPage: 'Naar pagina {page}',
  first: 'Naar de eerste pagina',
  last: 'Naar de laatste pagina',
  next: 'Naar de volgende pagina',
  previous: 'Naar de vorige pagina',
  rowsPerPage: 'Rijen per pagina:',
  rows: '{from}–{to} van {count}',
  rowsOfMore: '{from}–{to} van meer dan {to}',
  increase: 'Verhogen',
  decrease: 'Verlagen',
  notANumber: 'Voer een getal in.',
});
