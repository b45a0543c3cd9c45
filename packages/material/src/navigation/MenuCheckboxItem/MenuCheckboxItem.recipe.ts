import { ListItemIcon } from '../../data-display/ListItemIcon/ListItemIcon';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { menuItemRecipe } from '../MenuItem/MenuItem.recipe';
import type { MenuCheckboxItemOwnerState } from './MenuCheckboxItem';

export const menuCheckboxItemRecipe = defineRecipe<MenuCheckboxItemOwnerState>()('MuiMenuCheckboxItem', {
  extends: menuItemRecipe,
  props: {
    checked: undefined,
    checkedIcon: undefined,
    defaultChecked: undefined,
    icon: undefined,
    onChange: undefined,
  },
  slots: { root: { classes: ['checked'] }, indicator: { tag: ListItemIcon } },
});

export type MenuCheckboxItemClassKey = ClassKeyOf<typeof menuCheckboxItemRecipe>;
export interface MenuCheckboxItemClasses extends Record<MenuCheckboxItemClassKey, string> {}
export const menuCheckboxItemClasses: MenuCheckboxItemClasses = classesOf(menuCheckboxItemRecipe);
export const getMenuCheckboxItemUtilityClass = utilityClassOf(menuCheckboxItemRecipe);
