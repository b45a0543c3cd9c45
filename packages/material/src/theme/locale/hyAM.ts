import { defineLocale, type Localization } from './defineLocale';

/** Armenian. */
export const hyAM: Localization = defineLocale('hy-AM', {
  close: 'Փակել',
  clear: 'Մաքրել',
  open: 'Բացել',
  loading: 'Բեռնում…',
  noOptions: 'Տարբերակներ չկան',
  showPath: 'Ցույց տալ ուղին',
  noRating: 'Դատարկ',
  stars: { other: '{n} աստղ' },
  pagination: 'Էջերի նավարկում',
  page: 'Էջ {page}',
  goToPage: 'Անցնել էջ {page}',
  first: 'Անցնել առաջին էջ',
  last: 'Անցնել վերջին էջ',
  next: 'Անցնել հաջորդ էջ',
  previous: 'Անցնել նախորդ էջ',
  rowsPerPage: 'Տողեր մեկ էջում՝',
  rows: '{from}–{to} / {count}',
  rowsOfMore: '{from}–{to} / ավելի քան {to}',
  increase: 'Մեծացնել',
  decrease: 'Փոքրացնել',
  notANumber: 'Մուտքագրեք թիվ։',
});
