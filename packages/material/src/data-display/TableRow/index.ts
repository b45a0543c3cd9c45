export { TableRow as default } from './TableRow';
export type { TableRowOwnProps, TableRowProps, TableRowTypeMap } from './TableRow';
export {
  tableRowClasses,
  getTableRowUtilityClass,
  type TableRowClasses,
  type TableRowClassKey,
} from './TableRow.recipe';
