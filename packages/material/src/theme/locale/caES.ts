import { defineLocale, type Localization } from './defineLocale';

/** Catalan. */
export const caES: Localization = defineLocale('ca-ES', {
  close: 'Tanca',
  clear: 'Esborra',
  open: 'Obre',
  loading: 'S’està carregant…',
  noOptions: 'No hi ha opcions',
  showPath: 'Mostra el camí',
  noRating: 'Buit',
  stars: { one: '{n} estrella', other: '{n} estrelles' },
  pagination: 'Navegació per pàgines',
  page: 'Pàgina {page}',
  goToPage: 'Ves a la pàgina {page}',
  first: 'Ves a la primera pàgina',
  last: 'Ves a l’última pàgina',
  next: 'Ves a la pàgina següent',
  previous: 'Ves a la pàgina anterior',
  rowsPerPage: 'Files per pàgina:',
  rows: '{from}–{to} de {count}',
  rowsOfMore: '{from}–{to} de més de {to}',
  increase: 'Augmenta',
  decrease: 'Redueix',
  notANumber: 'Introdueix un número.',
});
