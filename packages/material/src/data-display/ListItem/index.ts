export { ListItem as default } from './ListItem';
export type * from './ListItem.types';
export {
  listItemClasses,
  getListItemUtilityClass,
  type ListItemClasses,
  type ListItemClassKey,
} from './ListItem.recipe';
