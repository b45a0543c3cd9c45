export { List as default } from './List';
export type { ExtendList, ExtendListTypeMap, ListOwnProps, ListProps, ListTypeMap } from './List';
export { listClasses, getListUtilityClass, type ListClasses, type ListClassKey } from './List.recipe';
