import { defineLocale, type Localization } from './defineLocale';

/** Indonesian. */
export const idID: Localization = defineLocale('id-ID', {
  close: 'Tutup',
  clear: 'Hapus',
  open: 'Buka',
  loading: 'Memuat…',
  noOptions: 'Tidak ada pilihan',
  showPath: 'Tampilkan jalur',
  noRating: 'Kosong',
  stars: { other: '{n} bintang' },
  pagination: 'Navigasi halaman',
  page: 'Halaman {page}',
  goToPage: 'Ke halaman {page}',
  first: 'Ke halaman pertama',
  last: 'Ke halaman terakhir',
  next: 'Ke halaman berikutnya',
  previous: 'Ke halaman sebelumnya',
  rowsPerPage: 'Baris per halaman:',
  rows: '{from}–{to} dari {count}',
  rowsOfMore: '{from}–{to} dari lebih dari {to}',
  increase: 'Tambah',
  decrease: 'Kurangi',
  notANumber: 'Masukkan angka.',
});
