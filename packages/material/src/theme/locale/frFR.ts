import { defineLocale, type Localization } from './defineLocale';

/** French. */
export const frFR: Localization = defineLocale('fr-FR', {
  close: 'Fermer',
  clear: 'Effacer',
  open: 'Ouvrir',
  loading: 'Chargement…',
  noOptions: 'Aucune option',
  showPath: 'Afficher le chemin',
  noRating: 'Aucune note',
  stars: { one: '{n} étoile', other: '{n} étoiles' },
  pagination: 'Pagination',
  page: 'Page {page}',
  goToPage: 'Aller à la page {page}',
  first: 'Aller à la première page',
  last: 'Aller à la dernière page',
  next: 'Aller à la page suivante',
  previous: 'Aller à la page précédente',
  rowsPerPage: 'Lignes par page :',
  rows: '{from}–{to} sur {count}',
  rowsOfMore: '{from}–{to} sur plus de {to}',
  increase: 'Augmenter',
  decrease: 'Diminuer',
  notANumber: 'Saisissez un nombre.',
});
