import { defineLocale, type Localization } from './defineLocale';

/** Czech. */
export const csCZ: Localization = defineLocale('cs-CZ', {
  close: 'Zavřít',
  clear: 'Vymazat',
  open: 'Otevřít',
  loading: 'Načítání…',
  noOptions: 'Žádné možnosti',
  showPath: 'Zobrazit cestu',
  noRating: 'Bez hodnocení',
  stars: { one: '{n} hvězdička', few: '{n} hvězdičky', many: '{n} hvězdičky', other: '{n} hvězdiček' },
  pagination: 'Stránkování',
  page: 'Stránka {page}',
  goToPage: 'Přejít na stránku {page}',
  first: 'Přejít na první stránku',
  last: 'Přejít na poslední stránku',
  next: 'Přejít na další stránku',
  previous: 'Přejít na předchozí stránku',
  rowsPerPage: 'Řádků na stránce:',
  rows: '{from}–{to} z {count}',
  rowsOfMore: '{from}–{to} z více než {to}',
  increase: 'Zvýšit',
  decrease: 'Snížit',
  notANumber: 'Zadejte číslo.',
});
