import { defineLocale, type Localization } from './defineLocale';

/** Bulgarian. */
export const bgBG: Localization = defineLocale('bg-BG', {
  close: 'Затваряне',
  clear: 'Изчистване',
  open: 'Отваряне',
  loading: 'Зареждане…',
  noOptions: 'Няма опции',
  showPath: 'Показване на пътя',
  noRating: 'Без оценка',
  stars: { one: '{n} звезда', other: '{n} звезди' },
  pagination: 'Навигация по страници',
  page: 'Страница {page}',
  goToPage: 'Към страница {page}',
  first: 'Към първата страница',
  last: 'Към последната страница',
  next: 'Към следващата страница',
  previous: 'Към предишната страница',
  rowsPerPage: 'Редове на страница:',
  rows: '{from}–{to} от {count}',
  rowsOfMore: '{from}–{to} от над {to}',
  increase: 'Увеличаване',
  decrease: 'Намаляване',
  notANumber: 'Въведете число.',
});
