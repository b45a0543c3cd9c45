export { TablePaginationActions as default } from './TablePaginationActions';
export type * from './TablePaginationActions.types';
export {
  tablePaginationActionsClasses,
  getTablePaginationActionsUtilityClass,
  type TablePaginationActionsClasses,
  type TablePaginationActionsClassKey,
} from './TablePaginationActions.recipe';
