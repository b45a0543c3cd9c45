export { PaginationItem as default } from './PaginationItem';
export type * from './PaginationItem.types';
export {
  paginationItemClasses,
  getPaginationItemUtilityClass,
  type PaginationItemClasses,
  type PaginationItemClassKey,
} from './PaginationItem.recipe';
