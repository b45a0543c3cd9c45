import { defineLocale, type Localization } from './defineLocale';

/** Portuguese (Portugal). */
export const ptPT: Localization = defineLocale('pt-PT', {
  close: 'Fechar',
  clear: 'Limpar',
  open: 'Abrir',
  loading: 'A carregar…',
  noOptions: 'Sem opções',
  showPath: 'Mostrar o caminho',
  noRating: 'Sem classificação',
  stars: { one: '{n} estrela', other: '{n} estrelas' },
  pagination: 'Navegação entre páginas',
  page: 'Página {page}',
  goToPage: 'Ir para a página {page}',
  first: 'Ir para a primeira página',
  last: 'Ir para a última página',
  next: 'Ir para a página seguinte',
  previous: 'Ir para a página anterior',
  rowsPerPage: 'Linhas por página:',
  rows: '{from}–{to} de {count}',
  rowsOfMore: '{from}–{to} de mais de {to}',
  increase: 'Aumentar',
  decrease: 'Diminuir',
  notANumber: 'Introduza um número.',
});
