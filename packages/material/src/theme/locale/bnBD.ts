import { defineLocale, type Localization } from './defineLocale';

/** Bangla. */
export const bnBD: Localization = defineLocale('bn-BD', {
  close: 'বন্ধ করুন',
  clear: 'মুছুন',
  open: 'খুলুন',
  loading: 'লোড হচ্ছে…',
  noOptions: 'কোনো বিকল্প নেই',
  showPath: 'পথ দেখান',
  noRating: 'খালি',
  stars: { other: '{n} তারকা' },
  pagination: 'পৃষ্ঠা নেভিগেশন',
  page: 'পৃষ্ঠা {page}',
  goToPage: '{page} নম্বর পৃষ্ঠায় যান',
  first: 'প্রথম পৃষ্ঠায় যান',
  last: 'শেষ পৃষ্ঠায় যান',
  next: 'পরের পৃষ্ঠায় যান',
  previous: 'আগের পৃষ্ঠায় যান',
  rowsPerPage: 'প্রতি পৃষ্ঠায় সারি:',
  rows: '{count}টির মধ্যে {from}–{to}',
  rowsOfMore: '{to}টির বেশির মধ্যে {from}–{to}',
  increase: 'বাড়ান',
  decrease: 'কমান',
  notANumber: 'একটি সংখ্যা লিখুন।',
});
