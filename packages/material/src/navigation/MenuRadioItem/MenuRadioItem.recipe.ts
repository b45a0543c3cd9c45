import { ListItemIcon } from '../../data-display/ListItemIcon/ListItemIcon';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { menuItemRecipe } from '../MenuItem/MenuItem.recipe';
import type { MenuRadioItemOwnerState } from './MenuRadioItem';

export const menuRadioItemRecipe = defineRecipe<MenuRadioItemOwnerState>()('MuiMenuRadioItem', {
  extends: menuItemRecipe,
  props: { checkedIcon: undefined, icon: undefined, value: undefined },
  slots: { root: { classes: ['checked'] }, indicator: { tag: ListItemIcon } },
});

export type MenuRadioItemClassKey = ClassKeyOf<typeof menuRadioItemRecipe>;
export interface MenuRadioItemClasses extends Record<MenuRadioItemClassKey, string> {}
export const menuRadioItemClasses: MenuRadioItemClasses = classesOf(menuRadioItemRecipe);
export const getMenuRadioItemUtilityClass = utilityClassOf(menuRadioItemRecipe);
