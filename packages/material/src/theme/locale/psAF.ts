import { defineLocale, type Localization } from './defineLocale';

/** Pashto. */
export const psAF: Localization = defineLocale('ps-AF', {
  close: 'بندول',
  clear: 'پاکول',
  open: 'پرانیستل',
  loading: 'بارېږي…',
  noOptions: 'هېڅ انتخاب نشته',
  showPath: 'لار ښودل',
  noRating: 'تش',
  stars: { one: '{n} ستوری', other: '{n} ستوري' },
  pagination: 'د پاڼو لارښود',
  page: 'پاڼه {page}',
  goToPage: '{page} پاڼې ته لاړ شئ',
  first: 'لومړۍ پاڼې ته لاړ شئ',
  last: 'وروستۍ پاڼې ته لاړ شئ',
  next: 'بلې پاڼې ته لاړ شئ',
  previous: 'مخکنۍ پاڼې ته لاړ شئ',
  rowsPerPage: 'په هره پاڼه کې کتارونه:',
  rows: '{from}–{to} له {count} څخه',
  rowsOfMore: '{from}–{to} له {to} ډېرو څخه',
  increase: 'زیاتول',
  decrease: 'کمول',
  notANumber: 'یوه شمېره ولیکئ.',
});
