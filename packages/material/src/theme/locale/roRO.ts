import { defineLocale, type Localization } from './defineLocale';

/** Romanian. */
export const roRO: Localization = defineLocale('ro-RO', {
  close: 'Închide',
  clear: 'Șterge',
  open: 'Deschide',
  loading: 'Se încarcă…',
  noOptions: 'Nicio opțiune',
  showPath: 'Afișează calea',
  noRating: 'Fără evaluare',
  stars: { one: '{n} stea', few: '{n} stele', other: '{n} de stele' },
  pagination: 'Paginare',
  page: 'Pagina {page}',
  goToPage: 'Mergi la pagina {page}',
  first: 'Mergi la prima pagină',
  last: 'Mergi la ultima pagină',
  next: 'Mergi la pagina următoare',
  previous: 'Mergi la pagina anterioară',
  rowsPerPage: 'Rânduri pe pagină:',
  rows: '{from}–{to} din {count}',
  rowsOfMore: '{from}–{to} din peste {to}',
  increase: 'Mărește',
  decrease: 'Micșorează',
  notANumber: 'Introdu un număr.',
});
