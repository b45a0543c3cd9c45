export { ListItemAvatar as default } from './ListItemAvatar';
export type { ListItemAvatarProps } from './ListItemAvatar';
export {
  listItemAvatarClasses,
  getListItemAvatarUtilityClass,
  type ListItemAvatarClasses,
  type ListItemAvatarClassKey,
} from './ListItemAvatar.recipe';
