import { defineLocale, type Localization } from './defineLocale';

/** Belarusian. */
export const beBY: Localization = defineLocale('be-BY', {
  close: 'Закрыць',
  clear: 'Ачысціць',
  open: 'Адкрыць',
  loading: 'Загрузка…',
  noOptions: 'Няма варыянтаў',
  showPath: 'Паказаць шлях',
  noRating: 'Без ацэнкі',
  stars: { one: '{n} зорка', many: '{n} зорак', other: '{n} зоркі' },
  pagination: 'Навігацыя па старонках',
  page: 'Старонка {page}',
  goToPage: 'Перайсці на старонку {page}',
  first: 'Перайсці на першую старонку',
  last: 'Перайсці на апошнюю старонку',
  next: 'Перайсці на наступную старонку',
  previous: 'Перайсці на папярэднюю старонку',
  rowsPerPage: 'Радкоў на старонцы:',
  rows: '{from}–{to} з {count}',
  rowsOfMore: '{from}–{to} з больш чым {to}',
  increase: 'Павялічыць',
  decrease: 'Паменшыць',
  notANumber: 'Увядзіце лік.',
});
