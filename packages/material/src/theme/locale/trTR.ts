import { defineLocale, type Localization } from './defineLocale';

/** Turkish. */
export const trTR: Localization = defineLocale('tr-TR', {
  close: 'Kapat',
  clear: 'Temizle',
  open: 'Aç',
  loading: 'Yükleniyor…',
  noOptions: 'Seçenek yok',
  showPath: 'Yolu göster',
  noRating: 'Puan yok',
  stars: { other: '{n} yıldız' },
  pagination: 'Sayfa gezintisi',
  page: 'Sayfa {page}',
  goToPage: '{page}. sayfaya git',
  first: 'İlk sayfaya git',
  last: 'Son sayfaya git',
  next: 'Sonraki sayfaya git',
  previous: 'Önceki sayfaya git',
  rowsPerPage: 'Sayfa başına satır:',
  rows: '{from}–{to} / {count}',
  rowsOfMore: '{from}–{to} / {to}+',
  increase: 'Artır',
  decrease: 'Azalt',
  notANumber: 'Bir sayı girin.',
});
