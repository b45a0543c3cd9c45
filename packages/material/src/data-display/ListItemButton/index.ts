export { ListItemButton as default } from './ListItemButton';
export type {
  ListItemButtonBaseProps,
  ListItemButtonOwnProps,
  ListItemButtonProps,
  ListItemButtonTypeMap,
} from './ListItemButton';
export {
  listItemButtonClasses,
  getListItemButtonUtilityClass,
  type ListItemButtonClasses,
  type ListItemButtonClassKey,
} from './ListItemButton.recipe';
