export { Pagination as default } from './Pagination';
export type {
  PaginationProps,
  PaginationPropsColorOverrides,
  PaginationPropsSizeOverrides,
  PaginationPropsVariantOverrides,
  PaginationRenderItemParams,
} from './Pagination';
export {
  paginationClasses,
  getPaginationUtilityClass,
  type PaginationClasses,
  type PaginationClassKey,
} from './Pagination.recipe';
