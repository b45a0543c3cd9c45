import { defineLocale, type Localization } from './defineLocale';

/** Persian. */
export const faIR: Localization = defineLocale('fa-IR', {
  close: 'بستن',
  clear: 'پاک کردن',
  open: 'باز کردن',
  loading: 'در حال بارگذاری…',
  noOptions: 'گزینه‌ای نیست',
  showPath: 'نمایش مسیر',
  noRating: 'خالی',
  stars: { other: '{n} ستاره' },
  pagination: 'پیمایش صفحه‌ها',
  page: 'صفحهٔ {page}',
  goToPage: 'رفتن به صفحهٔ {page}',
  first: 'رفتن به صفحهٔ اول',
  last: 'رفتن به صفحهٔ آخر',
  next: 'رفتن به صفحهٔ بعد',
  previous: 'رفتن به صفحهٔ قبل',
  rowsPerPage: 'ردیف در هر صفحه:',
  rows: '{from}–{to} از {count}',
  rowsOfMore: '{from}–{to} از بیش از {to}',
  increase: 'افزایش',
  decrease: 'کاهش',
  notANumber: 'یک عدد وارد کنید.',
});
