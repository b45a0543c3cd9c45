import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ListLayout } from '../List/ListContext';

export const listItemSecondaryActionRecipe = defineRecipe<ListLayout>()('MuiListItemSecondaryAction', {
  slots: {
    root: {
      classes: ['disableGutters'],
      style: { position: 'absolute', top: '50%', insetInlineEnd: 16, transform: 'translateY(-50%)' },
      variants: { disableGutters: { true: { insetInlineEnd: 0 } } },
    },
  },
});

export type ListItemSecondaryActionClassKey = ClassKeyOf<typeof listItemSecondaryActionRecipe>;
export interface ListItemSecondaryActionClasses extends Record<ListItemSecondaryActionClassKey, string> {}
export const listItemSecondaryActionClasses: ListItemSecondaryActionClasses = classesOf(listItemSecondaryActionRecipe);
export const getListItemSecondaryActionClassesUtilityClass = utilityClassOf(listItemSecondaryActionRecipe);
