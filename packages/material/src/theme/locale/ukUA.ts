import { defineLocale, type Localization } from './defineLocale';

/** Ukrainian. */
export const ukUA: Localization = defineLocale('uk-UA', {
  close: 'Закрити',
  clear: 'Очистити',
  open: 'Відкрити',
  loading: 'Завантаження…',
  noOptions: 'Немає варіантів',
  showPath: 'Показати шлях',
  noRating: 'Без оцінки',
  stars: { one: '{n} зірка', many: '{n} зірок', other: '{n} зірки' },
  pagination: 'Навігація сторінками',
  page: 'Сторінка {page}',
  goToPage: 'Перейти на сторінку {page}',
  first: 'Перейти на першу сторінку',
  last: 'Перейти на останню сторінку',
  next: 'Перейти на наступну сторінку',
  previous: 'Перейти на попередню сторінку',
  rowsPerPage: 'Рядків на сторінці:',
  rows: '{from}–{to} з {count}',
  rowsOfMore: '{from}–{to} з понад {to}',
  increase: 'Збільшити',
  decrease: 'Зменшити',
  notANumber: 'Введіть число.',
});
