import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { IMAGE_LIST_VARIANTS } from '../ImageList/ImageList.recipe';
import type { ImageListItemOwnerState } from './ImageListItem';

const IMAGE = `& ${selectorOf('MuiImageListItem', 'img')}`;

export const imageListItemRecipe = defineRecipe<ImageListItemOwnerState>()('MuiImageListItem', {
  props: { cols: 1, gap: 0, rowHeight: 'auto', rows: 1, variant: undefined },
  values: { variant: IMAGE_LIST_VARIANTS },
  slots: {
    root: {
      tag: 'li',
      classes: ['{variant}'],
      descendants: { img: [] },
      style: {
        display: 'block',
        position: 'relative',
        [IMAGE]: { display: 'block', width: '100%', height: '100%', objectFit: 'cover' },
      },
      variants: {
        variant: {
          standard: { display: 'flex', flexDirection: 'column', [IMAGE]: { height: 'auto', flexGrow: 1 } },
          woven: { height: '100%', alignSelf: 'center', '&:nth-of-type(even)': { height: '70%' } },
        },
      },
    },
    img: { overrides: [] },
  },
});

export type ImageListItemClassKey = ClassKeyOf<typeof imageListItemRecipe>;
export interface ImageListItemClasses extends Record<ImageListItemClassKey, string> {}
export const imageListItemClasses: ImageListItemClasses = classesOf(imageListItemRecipe);
export const getImageListItemUtilityClass = utilityClassOf(imageListItemRecipe);
