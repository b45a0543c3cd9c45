import { defineLocale, type Localization } from './defineLocale';

/** Urdu. */
export const urPK: Localization = defineLocale('ur-PK', {
  close: 'بند کریں',
  clear: 'صاف کریں',
  open: 'کھولیں',
  loading: 'لوڈ ہو رہا ہے…',
  noOptions: 'کوئی اختیار نہیں',
  showPath: 'راستہ دکھائیں',
  noRating: 'خالی',
  stars: { one: '{n} ستارہ', other: '{n} ستارے' },
  pagination: 'صفحات کی نیویگیشن',
  page: 'صفحہ {page}',
  goToPage: 'صفحہ {page} پر جائیں',
  first: 'پہلے صفحے پر جائیں',
  last: 'آخری صفحے پر جائیں',
  next: 'اگلے صفحے پر جائیں',
  previous: 'پچھلے صفحے پر جائیں',
  rowsPerPage: 'فی صفحہ قطاریں:',
  rows: '{count} میں سے {from}–{to}',
  rowsOfMore: '{to} سے زیادہ میں سے {from}–{to}',
  increase: 'بڑھائیں',
  decrease: 'گھٹائیں',
  notANumber: 'کوئی عدد درج کریں۔',
});
