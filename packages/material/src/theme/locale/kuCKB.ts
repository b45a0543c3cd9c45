import { defineLocale, type Localization } from './defineLocale';

/** Central Kurdish. */
export const kuCKB: Localization = defineLocale('ckb', {
  close: 'داخستن',
  clear: 'سڕینەوە',
  open: 'کردنەوە',
  loading: 'بار دەکرێت…',
  noOptions: 'هیچ هەڵبژاردەیەک نییە',
  showPath: 'پیشاندانی ڕێڕەو',
  noRating: 'بەتاڵ',
  stars: { other: '{n} ئەستێرە' },
  pagination: 'گەڕان بە پەڕەکاندا',
  page: 'پەڕەی {page}',
  goToPage: 'بڕۆ بۆ پەڕەی {page}',
  first: 'بڕۆ بۆ یەکەم پەڕە',
  last: 'بڕۆ بۆ دوا پەڕە',
  next: 'بڕۆ بۆ پەڕەی دواتر',
  previous: 'بڕۆ بۆ پەڕەی پێشوو',
  rowsPerPage: 'ڕیز لە هەر پەڕەیەکدا:',
  rows: '{from}–{to} لە {count}',
  rowsOfMore: '{from}–{to} لە زیاتر لە {to}',
  increase: 'زیادکردن',
  decrease: 'کەمکردن',
  notANumber: 'ژمارەیەک بنووسە.',
});
