export { MenuRadioItem as default } from './MenuRadioItem';
export type { MenuRadioItemOwnerState, MenuRadioItemOwnProps, MenuRadioItemProps } from './MenuRadioItem';
export {
  menuRadioItemClasses,
  getMenuRadioItemUtilityClass,
  type MenuRadioItemClasses,
  type MenuRadioItemClassKey,
} from './MenuRadioItem.recipe';
