export { TableSortLabel as default } from './TableSortLabel';
export type * from './TableSortLabel.types';
export {
  tableSortLabelClasses,
  getTableSortLabelUtilityClass,
  type TableSortLabelClasses,
  type TableSortLabelClassKey,
} from './TableSortLabel.recipe';
