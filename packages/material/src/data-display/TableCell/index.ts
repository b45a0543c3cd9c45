export { TableCell as default } from './TableCell';
export type {
  SortDirection,
  TableCellBaseProps,
  TableCellProps,
  TableCellPropsSizeOverrides,
  TableCellPropsVariantOverrides,
} from './TableCell';
export {
  tableCellClasses,
  getTableCellUtilityClass,
  type TableCellClasses,
  type TableCellClassKey,
} from './TableCell.recipe';
