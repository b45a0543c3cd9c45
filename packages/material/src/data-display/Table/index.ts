export { Table as default } from './Table';
export type { TableOwnProps, TableProps, TablePropsSizeOverrides, TableTypeMap } from './Table';
export { tableClasses, getTableUtilityClass, type TableClasses, type TableClassKey } from './Table.recipe';
