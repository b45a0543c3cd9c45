import { defineLocale, type Localization } from './defineLocale';

/** Russian. */
export const ruRU: Localization = defineLocale('ru-RU', {
  close: 'Закрыть',
  clear: 'Очистить',
  open: 'Открыть',
  loading: 'Загрузка…',
  noOptions: 'Нет вариантов',
  showPath: 'Показать путь',
  noRating: 'Без оценки',
  stars: { one: '{n} звезда', many: '{n} звёзд', other: '{n} звезды' },
  pagination: 'Навигация по страницам',
  page: 'Страница {page}',
  goToPage: 'Перейти на страницу {page}',
  first: 'Перейти на первую страницу',
  last: 'Перейти на последнюю страницу',
  next: 'Перейти на следующую страницу',
  previous: 'Перейти на предыдущую страницу',
  rowsPerPage: 'Строк на странице:',
  rows: '{from}–{to} из {count}',
  rowsOfMore: '{from}–{to} из более чем {to}',
  increase: 'Увеличить',
  decrease: 'Уменьшить',
  notANumber: 'Введите число.',
});
