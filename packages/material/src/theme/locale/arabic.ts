import type { Phrases } from './defineLocale';

/** Standard Arabic, which the Arabic locales share. They differ in how they write numbers. */
export const arabic: Phrases = {
  close: 'إغلاق',
  clear: 'مسح',
  open: 'فتح',
  loading: 'جارٍ التحميل…',
  noOptions: 'لا توجد خيارات',
  showPath: 'إظهار المسار',
  noRating: 'فارغ',
  stars: { one: 'نجمة واحدة', two: 'نجمتان', few: '{n} نجوم', other: '{n} نجمة' },
  pagination: 'التنقل بين الصفحات',
  page: 'الصفحة {page}',
  goToPage: 'الانتقال إلى الصفحة {page}',
  first: 'الانتقال إلى الصفحة الأولى',
  last: 'الانتقال إلى الصفحة الأخيرة',
  next: 'الانتقال إلى الصفحة التالية',
  previous: 'الانتقال إلى الصفحة السابقة',
  rowsPerPage: 'عدد الصفوف في الصفحة:',
  rows: '{from}–{to} من {count}',
  rowsOfMore: '{from}–{to} من أكثر من {to}',
  increase: 'زيادة',
  decrease: 'إنقاص',
  notANumber: 'أدخل رقمًا.',
};
