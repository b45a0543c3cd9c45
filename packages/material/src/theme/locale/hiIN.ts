import { defineLocale, type Localization } from './defineLocale';

/** Hindi. */
export const hiIN: Localization = defineLocale('hi-IN', {
  close: 'बंद करें',
  clear: 'साफ़ करें',
  open: 'खोलें',
  loading: 'लोड हो रहा है…',
  noOptions: 'कोई विकल्प नहीं',
  showPath: 'पथ दिखाएँ',
  noRating: 'खाली',
  stars: { other: '{n} स्टार' },
  pagination: 'पेज नेविगेशन',
  page: 'पेज {page}',
  goToPage: 'पेज {page} पर जाएँ',
  first: 'पहले पेज पर जाएँ',
  last: 'आखिरी पेज पर जाएँ',
  next: 'अगले पेज पर जाएँ',
  previous: 'पिछले पेज पर जाएँ',
  rowsPerPage: 'प्रति पेज पंक्तियाँ:',
  rows: '{count} में से {from}–{to}',
  rowsOfMore: '{to} से अधिक में से {from}–{to}',
  increase: 'बढ़ाएँ',
  decrease: 'घटाएँ',
  notANumber: 'कोई संख्या डालें।',
});
