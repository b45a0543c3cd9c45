import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ImageListOwnerState } from './ImageList';

export const IMAGE_LIST_VARIANTS = ['masonry', 'quilted', 'standard', 'woven'] as const;

export const imageListRecipe = defineRecipe<ImageListOwnerState>()('MuiImageList', {
  props: { cols: 2, gap: 4, rowHeight: 'auto', variant: 'standard' },
  values: { variant: IMAGE_LIST_VARIANTS },
  slots: {
    root: {
      tag: 'ul',
      classes: ['{variant}'],
      style: { display: 'grid', overflowY: 'auto', listStyle: 'none', padding: 0 },
      variants: { variant: { masonry: { display: 'block' } } },
    },
  },
});

export type ImageListClassKey = ClassKeyOf<typeof imageListRecipe>;
export interface ImageListClasses extends Record<ImageListClassKey, string> {}
export const imageListClasses: ImageListClasses = classesOf(imageListRecipe);
export const getImageListUtilityClass = utilityClassOf(imageListRecipe);
