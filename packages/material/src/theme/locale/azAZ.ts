import { defineLocale, type Localization } from './defineLocale';

/** Azerbaijani. */
export const azAZ: Localization = defineLocale('az-AZ', {
  close: 'Bağla',
  clear: 'Təmizlə',
  open: 'Aç',
  loading: 'Yüklənir…',
  noOptions: 'Seçim yoxdur',
  showPath: 'Yolu göstər',
  noRating: 'Boş',
  stars: { other: '{n} ulduz' },
  pagination: 'Səhifələr üzrə naviqasiya',
  page: 'Səhifə {page}',
  goToPage: '{page} nömrəli səhifəyə keç',
  first: 'İlk səhifəyə keç',
  last: 'Son səhifəyə keç',
  next: 'Növbəti səhifəyə keç',
  previous: 'Əvvəlki səhifəyə keç',
  rowsPerPage: 'Səhifədəki sətir sayı:',
  rows: '{from}–{to} / {count}',
  rowsOfMore: '{from}–{to} / {to}+',
  increase: 'Artır',
  decrease: 'Azalt',
  notANumber: 'Ədəd daxil edin.',
});
