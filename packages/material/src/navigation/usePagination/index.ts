export { usePagination as default } from './usePagination';
export type { UsePaginationItem, UsePaginationProps, UsePaginationResult } from './usePagination';
