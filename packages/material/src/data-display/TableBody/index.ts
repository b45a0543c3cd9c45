export { TableBody as default } from './TableBody';
export type { TableBodyOwnProps, TableBodyProps, TableBodyTypeMap } from './TableBody';
export {
  tableBodyClasses,
  getTableBodyUtilityClass,
  type TableBodyClasses,
  type TableBodyClassKey,
} from './TableBody.recipe';
