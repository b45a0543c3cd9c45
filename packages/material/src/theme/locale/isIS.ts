import { defineLocale, type Localization } from './defineLocale';

/** Icelandic. */
export const isIS: Localization = defineLocale('is-IS', {
  close: 'Loka',
  clear: 'Hreinsa',
  open: 'Opna',
  loading: 'Hleður…',
  noOptions: 'Engir valkostir',
  showPath: 'Sýna slóð',
  noRating: 'Engin einkunn',
  stars: { one: '{n} stjarna', other: '{n} stjörnur' },
  pagination: 'Síðuval',
  page: 'Síða {page}',
  goToPage: 'Fara á síðu {page}',
  first: 'Fara á fyrstu síðu',
  last: 'Fara á síðustu síðu',
  next: 'Fara á næstu síðu',
  previous: 'Fara á fyrri síðu',
  rowsPerPage: 'Raðir á síðu:',
  rows: '{from}–{to} af {count}',
  rowsOfMore: '{from}–{to} af fleiri en {to}',
  increase: 'Hækka',
  decrease: 'Lækka',
  notANumber: 'Sláðu inn tölu.',
});
