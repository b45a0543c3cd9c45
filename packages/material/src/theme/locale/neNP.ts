import { defineLocale, type Localization } from './defineLocale';

/** Nepali. */
export const neNP: Localization = defineLocale('ne-NP', {
  close: 'बन्द गर्नुहोस्',
  clear: 'खाली गर्नुहोस्',
  open: 'खोल्नुहोस्',
  loading: 'लोड हुँदै छ…',
  noOptions: 'कुनै विकल्प छैन',
  showPath: 'मार्ग देखाउनुहोस्',
  noRating: 'खाली',
  stars: { other: '{n} तारा' },
  pagination: 'पृष्ठ नेभिगेसन',
  page: 'पृष्ठ {page}',
  goToPage: 'पृष्ठ {page} मा जानुहोस्',
  first: 'पहिलो पृष्ठमा जानुहोस्',
  last: 'अन्तिम पृष्ठमा जानुहोस्',
  next: 'अर्को पृष्ठमा जानुहोस्',
  previous: 'अघिल्लो पृष्ठमा जानुहोस्',
  rowsPerPage: 'प्रति पृष्ठ पङ्क्ति:',
  rows: '{count} मध्ये {from}–{to}',
  rowsOfMore: '{to} भन्दा बढीमध्ये {from}–{to}',
  increase: 'बढाउनुहोस्',
  decrease: 'घटाउनुहोस्',
  notANumber: 'सङ्ख्या लेख्नुहोस्।',
});
