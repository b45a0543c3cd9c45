export { TableHead as default } from './TableHead';
export type { TableHeadOwnProps, TableHeadProps, TableHeadTypeMap } from './TableHead';
export {
  tableHeadClasses,
  getTableHeadUtilityClass,
  type TableHeadClasses,
  type TableHeadClassKey,
} from './TableHead.recipe';
