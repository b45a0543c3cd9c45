import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ListLayout } from '../List/ListContext';

export const listItemAvatarRecipe = defineRecipe<ListLayout>()('MuiListItemAvatar', {
  slots: {
    root: {
      classes: [{ alignItemsFlexStart: (state) => state.alignItems === 'flex-start' }],
      style: { flexShrink: 0, minWidth: 56 },
      variants: { alignItems: { 'flex-start': { marginTop: 8 } } },
    },
  },
});

export type ListItemAvatarClassKey = ClassKeyOf<typeof listItemAvatarRecipe>;
export interface ListItemAvatarClasses extends Record<ListItemAvatarClassKey, string> {}
export const listItemAvatarClasses: ListItemAvatarClasses = classesOf(listItemAvatarRecipe);
export const getListItemAvatarUtilityClass = utilityClassOf(listItemAvatarRecipe);
