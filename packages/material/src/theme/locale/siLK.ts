import { defineLocale, type Localization } from './defineLocale';

/** Sinhala. */
export const siLK: Localization = defineLocale('si-LK', {
  close: 'වසන්න',
  clear: 'හිස් කරන්න',
  open: 'විවෘත කරන්න',
  loading: 'පූරණය වෙමින්…',
  noOptions: 'විකල්ප නැත',
  showPath: 'මාර්ගය පෙන්වන්න',
  noRating: 'හිස්',
  stars: { other: 'තරු {n}' },
  pagination: 'පිටු සංචාලනය',
  page: 'පිටුව {page}',
  goToPage: '{page} වන පිටුවට යන්න',
  first: 'පළමු පිටුවට යන්න',
  last: 'අවසාන පිටුවට යන්න',
  next: 'ඊළඟ පිටුවට යන්න',
  previous: 'පෙර පිටුවට යන්න',
  rowsPerPage: 'පිටුවකට පේළි:',
  rows: '{count} න් {from}–{to}',
  rowsOfMore: '{to} ට වැඩි ගණනකින් {from}–{to}',
  increase: 'වැඩි කරන්න',
  decrease: 'අඩු කරන්න',
  notANumber: 'සංඛ්‍යාවක් ඇතුළත් කරන්න.',
});
