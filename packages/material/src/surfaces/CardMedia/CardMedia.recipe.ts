import type { ElementType } from 'react';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { CardMediaOwnProps } from './CardMedia';

interface State extends Omit<CardMediaOwnProps, 'classes'> {
  component?: ElementType | undefined;
  isImageComponent: boolean;
  isMediaComponent: boolean;
}

export const cardMediaRecipe = defineRecipe<State>()('MuiCardMedia', {
  props: { image: undefined, src: undefined },
  slots: {
    root: {
      classes: [{ media: (state) => state.isMediaComponent }, { img: (state) => state.isImageComponent }],
      style: { display: 'block', backgroundPosition: 'center', backgroundRepeat: 'no-repeat', backgroundSize: 'cover' },
      variants: { isMediaComponent: { true: { width: '100%' } }, isImageComponent: { true: { objectFit: 'cover' } } },
    },
  },
});

export type CardMediaClassKey = ClassKeyOf<typeof cardMediaRecipe>;
export interface CardMediaClasses extends Record<CardMediaClassKey, string> {}
export const cardMediaClasses: CardMediaClasses = classesOf(cardMediaRecipe);
export const getCardMediaUtilityClass = utilityClassOf(cardMediaRecipe);
