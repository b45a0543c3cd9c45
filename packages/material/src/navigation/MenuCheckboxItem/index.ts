export { MenuCheckboxItem as default } from './MenuCheckboxItem';
export type { MenuCheckboxItemOwnerState, MenuCheckboxItemOwnProps, MenuCheckboxItemProps } from './MenuCheckboxItem';
export {
  menuCheckboxItemClasses,
  getMenuCheckboxItemUtilityClass,
  type MenuCheckboxItemClasses,
  type MenuCheckboxItemClassKey,
} from './MenuCheckboxItem.recipe';
