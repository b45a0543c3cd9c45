import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { CardActionsProps } from './CardActions';

export const cardActionsRecipe = defineRecipe<Omit<CardActionsProps, 'classes'>>()('MuiCardActions', {
  props: { disableSpacing: false },
  slots: {
    root: {
      classes: [{ spacing: (state) => !state.disableSpacing }],
      style: { display: 'flex', alignItems: 'center', padding: 8 },
      variants: { disableSpacing: { false: { '& > :not(style) ~ :not(style)': { marginInlineStart: 8 } } } },
    },
  },
});

export type CardActionsClassKey = ClassKeyOf<typeof cardActionsRecipe>;
export interface CardActionsClasses extends Record<CardActionsClassKey, string> {}
export const cardActionsClasses: CardActionsClasses = classesOf(cardActionsRecipe);
export const getCardActionsUtilityClass = utilityClassOf(cardActionsRecipe);
