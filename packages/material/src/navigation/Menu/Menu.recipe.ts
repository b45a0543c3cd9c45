import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { popoverRecipe } from '../../overlays/Popover/Popover.recipe';
import type { PopoverOrigin } from '../../overlays/Popover/Popover.types';
import { MenuList } from '../MenuList/MenuList';
import type { MenuProps } from './Menu.types';

export const ANCHOR_ORIGIN: PopoverOrigin = { vertical: 'bottom', horizontal: 'left' };
export const TRANSFORM_ORIGIN: PopoverOrigin = { vertical: 'top', horizontal: 'left' };

export const menuRecipe = defineRecipe<MenuProps>()('MuiMenu', {
  extends: popoverRecipe,
  props: {
    anchorOrigin: ANCHOR_ORIGIN,
    autoFocus: true,
    disableAutoFocusItem: false,
    PopoverClasses: undefined,
    transformOrigin: TRANSFORM_ORIGIN,
    variant: 'selectedMenu',
  },
  slots: {
    root: {},
    // A long menu leaves a row's height free above and below, where a tap can dismiss it.
    paper: { style: { maxHeight: 'calc(100% - 96px)' } },
    list: { tag: MenuList, style: { outline: 0 } },
  },
});

export type MenuClassKey = ClassKeyOf<typeof menuRecipe>;
export interface MenuClasses extends Record<MenuClassKey, string> {}
export const menuClasses: MenuClasses = classesOf(menuRecipe);
export const getMenuUtilityClass = utilityClassOf(menuRecipe);
