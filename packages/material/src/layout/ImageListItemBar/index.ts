export { ImageListItemBar as default } from './ImageListItemBar';
export type { ImageListItemBarProps } from './ImageListItemBar';
export {
  imageListItemBarClasses,
  getImageListItemBarUtilityClass,
  type ImageListItemBarClasses,
  type ImageListItemBarClassKey,
} from './ImageListItemBar.recipe';
