import { defineLocale, type Localization } from './defineLocale';

/** Kazakh. */
export const kkKZ: Localization = defineLocale('kk-KZ', {
  close: 'Жабу',
  clear: 'Тазалау',
  open: 'Ашу',
  loading: 'Жүктелуде…',
  noOptions: 'Нұсқалар жоқ',
  showPath: 'Жолды көрсету',
  noRating: 'Бағаланбаған',
  stars: { other: '{n} жұлдыз' },
  pagination: 'Беттер бойынша шарлау',
  page: '{page}-бет',
  goToPage: '{page}-бетке өту',
  first: 'Бірінші бетке өту',
  last: 'Соңғы бетке өту',
  next: 'Келесі бетке өту',
  previous: 'Алдыңғы бетке өту',
  rowsPerPage: 'Беттегі жол саны:',
  rows: '{from}–{to} / {count}',
  rowsOfMore: '{from}–{to} / {to}+',
  increase: 'Арттыру',
  decrease: 'Азайту',
  notANumber: 'Сан енгізіңіз.',
});
