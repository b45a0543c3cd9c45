import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ListLayout } from '../List/ListContext';

export const listItemIconRecipe = defineRecipe<ListLayout>()('MuiListItemIcon', {
  slots: {
    root: {
      classes: [{ alignItemsFlexStart: (state) => state.alignItems === 'flex-start' }],
      style: (theme) => ({
        display: 'inline-flex',
        flexShrink: 0,
        minWidth: 56,
        color: tokensOf(theme).palette.action.active,
      }),
      variants: { alignItems: { 'flex-start': { marginTop: 8 } } },
    },
  },
});

export type ListItemIconClassKey = ClassKeyOf<typeof listItemIconRecipe>;
export interface ListItemIconClasses extends Record<ListItemIconClassKey, string> {}
export const listItemIconClasses: ListItemIconClasses = classesOf(listItemIconRecipe);
export const getListItemIconUtilityClass = utilityClassOf(listItemIconRecipe);
