export { ListItemSecondaryAction as default } from './ListItemSecondaryAction';
export type { ListItemSecondaryActionProps } from './ListItemSecondaryAction';
export {
  listItemSecondaryActionClasses,
  getListItemSecondaryActionClassesUtilityClass,
  type ListItemSecondaryActionClasses,
  type ListItemSecondaryActionClassKey,
} from './ListItemSecondaryAction.recipe';
