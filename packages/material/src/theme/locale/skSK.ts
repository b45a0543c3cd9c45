import { defineLocale, type Localization } from './defineLocale';

/** Slovak. */
export const skSK: Localization = defineLocale('sk-SK', {
  close: 'Zavrieť',
  clear: 'Vymazať',
  open: 'Otvoriť',
  loading: 'Načítava sa…',
  noOptions: 'Žiadne možnosti',
  showPath: 'Zobraziť cestu',
  noRating: 'Bez hodnotenia',
  stars: { one: '{n} hviezdička', few: '{n} hviezdičky', many: '{n} hviezdičky', other: '{n} hviezdičiek' },
  pagination: 'Stránkovanie',
  page: 'Strana {page}',
  goToPage: 'Prejsť na stranu {page}',
  first: 'Prejsť na prvú stranu',
  last: 'Prejsť na poslednú stranu',
  next: 'Prejsť na ďalšiu stranu',
  previous: 'Prejsť na predchádzajúcu stranu',
  rowsPerPage: 'Riadkov na strane:',
  rows: '{from}–{to} z {count}',
  rowsOfMore: '{from}–{to} z viac ako {to}',
  increase: 'Zvýšiť',
  decrease: 'Znížiť',
  notANumber: 'Zadajte číslo.',
});
