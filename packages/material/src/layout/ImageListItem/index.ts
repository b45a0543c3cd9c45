export { ImageListItem as default } from './ImageListItem';
export type { ImageListItemOwnProps, ImageListItemProps, ImageListItemTypeMap } from './ImageListItem';
export {
  imageListItemClasses,
  getImageListItemUtilityClass,
  type ImageListItemClasses,
  type ImageListItemClassKey,
} from './ImageListItem.recipe';
