import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { paperRecipe } from '../Paper/Paper.recipe';
import type { CardOwnProps } from './Card';

interface State extends Omit<CardOwnProps, 'classes' | 'elevation'> {
  elevation: number | null;
}

export const cardRecipe = defineRecipe<State>()('MuiCard', {
  extends: paperRecipe,
  // Null masks Paper's default, so that the body can tell whether an elevation was asked for.
  props: { elevation: null, raised: false },
  slots: { root: { style: { overflow: 'hidden' } } },
});

export type CardClassKey = ClassKeyOf<typeof cardRecipe>;
export interface CardClasses extends Record<CardClassKey, string> {}
export const cardClasses: CardClasses = classesOf(cardRecipe);
export const getCardUtilityClass = utilityClassOf(cardRecipe);
