import { listRecipe } from '../../data-display/List/List.recipe';
import type { ListOwnerState } from '../../data-display/List/List';
import { defineRecipe, type ClassKeyOf } from '../../engine/recipe';
import type { MenuListOwnProps } from './MenuList';

export const menuListRecipe = defineRecipe<ListOwnerState & MenuListOwnProps>()('MuiMenuList', {
  extends: listRecipe,
  props: {
    autoFocus: false,
    autoFocusItem: false,
    disabledItemsFocusable: false,
    disableListWrap: false,
    variant: 'selectedMenu',
  },
  slots: { root: { class: false, overrides: [{ root: true }] } },
});

export type MenuListClassKey = ClassKeyOf<typeof listRecipe>;
