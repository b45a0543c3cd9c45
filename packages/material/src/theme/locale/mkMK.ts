import { defineLocale, type Localization } from './defineLocale';

/** Macedonian. */
export const mkMK: Localization = defineLocale('mk-MK', {
  close: 'Затвори',
  clear: 'Исчисти',
  open: 'Отвори',
  loading: 'Се вчитува…',
  noOptions: 'Нема опции',
  showPath: 'Прикажи ја патеката',
  noRating: 'Без оценка',
  stars: { one: '{n} ѕвезда', other: '{n} ѕвезди' },
  pagination: 'Навигација низ страници',
  page: 'Страница {page}',
  goToPage: 'Оди на страница {page}',
  first: 'Оди на првата страница',
  last: 'Оди на последната страница',
  next: 'Оди на следната страница',
  previous: 'Оди на претходната страница',
  rowsPerPage: 'Редови по страница:',
  rows: '{from}–{to} од {count}',
  rowsOfMore: '{from}–{to} од повеќе од {to}',
  increase: 'Зголеми',
  decrease: 'Намали',
  notANumber: 'Внесете број.',
});
