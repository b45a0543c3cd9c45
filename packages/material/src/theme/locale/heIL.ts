import { defineLocale, type Localization } from './defineLocale';

/** Hebrew. */
export const heIL: Localization = defineLocale('he-IL', {
  close: 'סגירה',
  clear: 'ניקוי',
  open: 'פתיחה',
  loading: 'בטעינה…',
  noOptions: 'אין אפשרויות',
  showPath: 'הצגת הנתיב',
  noRating: 'ללא דירוג',
  stars: { one: '{n} כוכב', other: '{n} כוכבים' },
  pagination: 'ניווט בין עמודים',
  page: 'עמוד {page}',
  goToPage: 'מעבר לעמוד {page}',
  first: 'מעבר לעמוד הראשון',
  last: 'מעבר לעמוד האחרון',
  next: 'מעבר לעמוד הבא',
  previous: 'מעבר לעמוד הקודם',
  rowsPerPage: 'שורות בעמוד:',
  rows: '{from}–{to} מתוך {count}',
  rowsOfMore: '{from}–{to} מתוך יותר מ־{to}',
  increase: 'הגדלה',
  decrease: 'הקטנה',
  notANumber: 'יש להזין מספר.',
});
