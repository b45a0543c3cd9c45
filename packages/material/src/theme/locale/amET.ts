import { defineLocale, type Localization } from './defineLocale';

/** Amharic. */
export const amET: Localization = defineLocale('am-ET', {
  close: 'ዝጋ',
  clear: 'አጽዳ',
  open: 'ክፈት',
  loading: 'በመጫን ላይ…',
  noOptions: 'ምንም አማራጮች የሉም',
  showPath: 'መንገዱን አሳይ',
  noRating: 'ባዶ',
  stars: { one: '{n} ኮከብ', other: '{n} ኮከቦች' },
  pagination: 'የገጽ አሰሳ',
  page: 'ገጽ {page}',
  goToPage: 'ወደ ገጽ {page} ሂድ',
  first: 'ወደ መጀመሪያው ገጽ ሂድ',
  last: 'ወደ መጨረሻው ገጽ ሂድ',
  next: 'ወደ ቀጣዩ ገጽ ሂድ',
  previous: 'ወደ ቀዳሚው ገጽ ሂድ',
  rowsPerPage: 'ረድፎች በገጽ:',
  rows: '{from}–{to} ከ{count}',
  rowsOfMore: '{from}–{to} ከ{to} በላይ',
  increase: 'ጨምር',
  decrease: 'ቀንስ',
  notANumber: 'ቁጥር ያስገቡ።',
});
