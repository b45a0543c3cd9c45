import { defineLocale, type Localization } from './defineLocale';

/** Italian. */
export const itIT: Localization = defineLocale('it-IT', {
  close: 'Chiudi',
  clear: 'Cancella',
  open: 'Apri',
  loading: 'Caricamento…',
  noOptions: 'Nessuna opzione',
  showPath: 'Mostra il percorso',
  noRating: 'Nessuna valutazione',
  stars: { one: '{n} stella', other: '{n} stelle' },
  pagination: 'Paginazione',
  page: 'Pagina {page}',
  goToPage: 'Vai a pagina {page}',
  first: 'Vai alla prima pagina',
  last: 'Vai all’ultima pagina',
  next: 'Vai alla pagina successiva',
  previous: 'Vai alla pagina precedente',
  rowsPerPage: 'Righe per pagina:',
  rows: '{from}–{to} di {count}',
  rowsOfMore: '{from}–{to} di oltre {to}',
  increase: 'Aumenta',
  decrease: 'Diminuisci',
  notANumber: 'Inserisci un numero.',
});
