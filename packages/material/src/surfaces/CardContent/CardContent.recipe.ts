import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const cardContentRecipe = defineRecipe<object>()('MuiCardContent', {
  slots: { root: { style: { padding: 16, '&:last-child': { paddingBottom: 24 } } } },
});

export type CardContentClassKey = ClassKeyOf<typeof cardContentRecipe>;
export interface CardContentClasses extends Record<CardContentClassKey, string> {}
export const cardContentClasses: CardContentClasses = classesOf(cardContentRecipe);
export const getCardContentUtilityClass = utilityClassOf(cardContentRecipe);
