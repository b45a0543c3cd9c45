import { defineLocale, type Localization } from './defineLocale';

/** Northern Kurdish. */
export const kuLatn: Localization = defineLocale('ku-Latn', {
  close: 'Bigire',
  clear: 'Paqij bike',
  open: 'Veke',
  loading: 'Tê barkirin…',
  noOptions: 'Vebijêrk tune',
  showPath: 'Rêyê nîşan bide',
  noRating: 'Vala',
  stars: { other: '{n} stêrk' },
  pagination: 'Gera rûpelan',
  page: 'Rûpel {page}',
  goToPage: 'Here rûpela {page}',
  first: 'Here rûpela yekem',
  last: 'Here rûpela dawî',
  next: 'Here rûpela paşê',
  previous: 'Here rûpela berê',
  rowsPerPage: 'Rêz di her rûpelê de:',
  rows: '{from}–{to} ji {count}',
  rowsOfMore: '{from}–{to} ji zêdetirî {to}',
  increase: 'Zêde bike',
  decrease: 'Kêm bike',
  notANumber: 'Hejmarekê binivîse.',
});
