export { ListItemIcon as default } from './ListItemIcon';
export type { ListItemIconProps } from './ListItemIcon';
export {
  listItemIconClasses,
  getListItemIconUtilityClass,
  type ListItemIconClasses,
  type ListItemIconClassKey,
} from './ListItemIcon.recipe';
