export { MenuItem as default } from './MenuItem';
export type { MenuItemOwnProps, MenuItemProps, MenuItemTypeMap } from './MenuItem.types';
export {
  menuItemClasses,
  getMenuItemUtilityClass,
  type MenuItemClasses,
  type MenuItemClassKey,
} from './MenuItem.recipe';
