import { defineLocale, type Localization } from './defineLocale';

/** Khmer. */
export const khKH: Localization = defineLocale('km-KH', {
  close: 'បិទ',
  clear: 'សម្អាត',
  open: 'បើក',
  loading: 'កំពុងផ្ទុក…',
  noOptions: 'គ្មានជម្រើស',
  showPath: 'បង្ហាញផ្លូវ',
  noRating: 'ទទេ',
  stars: { other: 'ផ្កាយ {n}' },
  pagination: 'ការរុករកទំព័រ',
  page: 'ទំព័រ {page}',
  goToPage: 'ទៅទំព័រ {page}',
  first: 'ទៅទំព័រដំបូង',
  last: 'ទៅទំព័រចុងក្រោយ',
  next: 'ទៅទំព័របន្ទាប់',
  previous: 'ទៅទំព័រមុន',
  rowsPerPage: 'ជួរដេកក្នុងមួយទំព័រ៖',
  rows: '{from}–{to} នៃ {count}',
  rowsOfMore: '{from}–{to} នៃច្រើនជាង {to}',
  increase: 'បង្កើន',
  decrease: 'បន្ថយ',
  notANumber: 'សូមបញ្ចូលលេខ។',
});
