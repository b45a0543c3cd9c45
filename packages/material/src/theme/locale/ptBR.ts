import { defineLocale, type Localization } from './defineLocale';

/** Portuguese (Brazil). */
export const ptBR: Localization = defineLocale('pt-BR', {
  close: 'Fechar',
  clear: 'Limpar',
  open: 'Abrir',
  loading: 'Carregando…',
  noOptions: 'Nenhuma opção',
  showPath: 'Mostrar caminho',
  noRating: 'Sem avaliação',
  stars: { one: '{n} estrela', other: '{n} estrelas' },
  pagination: 'Paginação',
  page: 'Página {page}',
  goToPage: 'Ir para a página {page}',
  first: 'Ir para a primeira página',
  last: 'Ir para a última página',
  next: 'Ir para a próxima página',
  previous: 'Ir para a página anterior',
  rowsPerPage: 'Linhas por página:',
  rows: '{from}–{to} de {count}',
  rowsOfMore: '{from}–{to} de mais de {to}',
  increase: 'Aumentar',
  decrease: 'Diminuir',
  notANumber: 'Digite um número.',
});
