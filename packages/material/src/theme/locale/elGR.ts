import { defineLocale, type Localization } from './defineLocale';

/** Greek. */
export const elGR: Localization = defineLocale('el-GR', {
  close: 'Κλείσιμο',
  clear: 'Καθαρισμός',
  open: 'Άνοιγμα',
  loading: 'Φόρτωση…',
  noOptions: 'Δεν υπάρχουν επιλογές',
  showPath: 'Εμφάνιση διαδρομής',
  noRating: 'Χωρίς βαθμολογία',
  stars: { one: '{n} αστέρι', other: '{n} αστέρια' },
  pagination: 'Πλοήγηση σελίδων',
  page: 'Σελίδα {page}',
  goToPage: 'Μετάβαση στη σελίδα {page}',
  first: 'Μετάβαση στην πρώτη σελίδα',
  last: 'Μετάβαση στην τελευταία σελίδα',
  next: 'Μετάβαση στην επόμενη σελίδα',
  previous: 'Μετάβαση στην προηγούμενη σελίδα',
  rowsPerPage: 'Γραμμές ανά σελίδα:',
  rows: '{from}–{to} από {count}',
  rowsOfMore: '{from}–{to} από περισσότερες από {to}',
  increase: 'Αύξηση',
  decrease: 'Μείωση',
  notANumber: 'Εισαγάγετε έναν αριθμό.',
});
