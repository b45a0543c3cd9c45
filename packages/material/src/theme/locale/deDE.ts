import { defineLocale, type Localization } from './defineLocale';

/** German. */
export const deDE: Localization = defineLocale('de-DE', {
  close: 'Schließen',
  clear: 'Leeren',
  open: 'Öffnen',
  loading: 'Wird geladen…',
  noOptions: 'Keine Optionen',
  showPath: 'Pfad anzeigen',
  noRating: 'Keine Bewertung',
  stars: { one: '{n} Stern', other: '{n} Sterne' },
  pagination: 'Seitennavigation',
  page: 'Seite {page}',
  goToPage: 'Zu Seite {page}',
  first: 'Zur ersten Seite',
  last: 'Zur letzten Seite',
  next: 'Zur nächsten Seite',
  previous: 'Zur vorherigen Seite',
  rowsPerPage: 'Zeilen pro Seite:',
  rows: '{from}–{to} von {count}',
  rowsOfMore: '{from}–{to} von mehr als {to}',
  increase: 'Erhöhen',
  decrease: 'Verringern',
  notANumber: 'Geben Sie eine Zahl ein.',
});
