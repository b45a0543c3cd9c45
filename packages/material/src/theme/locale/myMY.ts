import { defineLocale, type Localization } from './defineLocale';

/** Burmese. */
export const myMY: Localization = defineLocale('my-MM', {
  close: 'ပိတ်ရန်',
  clear: 'ရှင်းရန်',
  open: 'ဖွင့်ရန်',
  loading: 'ဖွင့်နေသည်…',
  noOptions: 'ရွေးချယ်စရာ မရှိပါ',
  showPath: 'လမ်းကြောင်း ပြရန်',
  noRating: 'အလွတ်',
  stars: { other: 'ကြယ် {n} ပွင့်' },
  pagination: 'စာမျက်နှာ လမ်းညွှန်',
  page: 'စာမျက်နှာ {page}',
  goToPage: 'စာမျက်နှာ {page} သို့ သွားရန်',
  first: 'ပထမ စာမျက်နှာသို့ သွားရန်',
  last: 'နောက်ဆုံး စာမျက်နှာသို့ သွားရန်',
  next: 'နောက် စာမျက်နှာသို့ သွားရန်',
  previous: 'ယခင် စာမျက်နှာသို့ သွားရန်',
  rowsPerPage: 'တစ်မျက်နှာလျှင် အတန်း:',
  rows: '{count} အနက် {from}–{to}',
  rowsOfMore: '{to} ကျော်အနက် {from}–{to}',
  increase: 'တိုးရန်',
  decrease: 'လျှော့ရန်',
  notANumber: 'ဂဏန်း ထည့်ပါ။',
});
