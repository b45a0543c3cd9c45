export { TableFooter as default } from './TableFooter';
export type { TableFooterOwnProps, TableFooterProps, TableFooterTypeMap } from './TableFooter';
export {
  tableFooterClasses,
  getTableFooterUtilityClass,
  type TableFooterClasses,
  type TableFooterClassKey,
} from './TableFooter.recipe';
