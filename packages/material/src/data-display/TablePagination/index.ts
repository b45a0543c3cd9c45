export { TablePagination as default } from './TablePagination';
export type * from './TablePagination.types';
export {
  tablePaginationClasses,
  getTablePaginationUtilityClass,
  type TablePaginationClasses,
  type TablePaginationClassKey,
} from './TablePagination.recipe';
