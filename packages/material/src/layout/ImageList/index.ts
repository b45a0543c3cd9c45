export { ImageList as default } from './ImageList';
export type { ImageListOwnProps, ImageListProps, ImageListPropsVariantOverrides, ImageListTypeMap } from './ImageList';
export {
  imageListClasses,
  getImageListUtilityClass,
  type ImageListClasses,
  type ImageListClassKey,
} from './ImageList.recipe';
