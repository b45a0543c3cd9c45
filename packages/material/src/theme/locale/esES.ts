import { defineLocale, type Localization } from './defineLocale';

/** Spanish. */
export const esES: Localization = defineLocale('es-ES', {
  close: 'Cerrar',
  clear: 'Borrar',
  open: 'Abrir',
  loading: 'Cargando…',
  noOptions: 'No hay opciones',
  showPath: 'Mostrar la ruta',
  noRating: 'Sin valoración',
  stars: { one: '{n} estrella', other: '{n} estrellas' },
  pagination: 'Paginación',
  page: 'Página {page}',
  goToPage: 'Ir a la página {page}',
  first: 'Ir a la primera página',
  last: 'Ir a la última página',
  next: 'Ir a la página siguiente',
  previous: 'Ir a la página anterior',
  rowsPerPage: 'Filas por página:',
  rows: '{from}–{to} de {count}',
  rowsOfMore: '{from}–{to} de más de {to}',
  increase: 'Aumentar',
  decrease: 'Disminuir',
  notANumber: 'Introduce un número.',
});
