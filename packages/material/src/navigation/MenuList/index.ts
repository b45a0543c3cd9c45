export { MenuList as default } from './MenuList';
export type { MenuListOwnProps, MenuListProps, MenuListTypeMap } from './MenuList';
export type { MenuListClassKey } from './MenuList.recipe';
