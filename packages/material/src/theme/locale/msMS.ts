import { defineLocale, type Localization } from './defineLocale';

/** Malay. */
export const msMS: Localization = defineLocale('ms-MY', {
  close: 'Tutup',
  clear: 'Kosongkan',
  open: 'Buka',
  loading: 'Memuatkan…',
  noOptions: 'Tiada pilihan',
  showPath: 'Tunjukkan laluan',
  noRating: 'Kosong',
  stars: { other: '{n} bintang' },
  pagination: 'Navigasi halaman',
  page: 'Halaman {page}',
  goToPage: 'Pergi ke halaman {page}',
  first: 'Pergi ke halaman pertama',
  last: 'Pergi ke halaman terakhir',
  next: 'Pergi ke halaman seterusnya',
  previous: 'Pergi ke halaman sebelumnya',
  rowsPerPage: 'Baris setiap halaman:',
  rows: '{from}–{to} daripada {count}',
  rowsOfMore: '{from}–{to} daripada lebih {to}',
  increase: 'Tambah',
  decrease: 'Kurangkan',
  notANumber: 'Masukkan nombor.',
});
