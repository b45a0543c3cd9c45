export { TableContainer as default } from './TableContainer';
export type { TableContainerOwnProps, TableContainerProps, TableContainerTypeMap } from './TableContainer';
export {
  tableContainerClasses,
  getTableContainerUtilityClass,
  type TableContainerClasses,
  type TableContainerClassKey,
} from './TableContainer.recipe';
