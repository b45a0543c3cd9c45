import type { UseMenuRadioGroupOptions } from '@lamella/base/menu';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { MenuGroupOwnerState } from '../MenuGroup/MenuGroup';
import { menuGroupRecipe } from '../MenuGroup/MenuGroup.recipe';

export const menuRadioGroupRecipe = defineRecipe<MenuGroupOwnerState & UseMenuRadioGroupOptions<unknown>>()(
  'MuiMenuRadioGroup',
  {
    extends: menuGroupRecipe,
    props: { defaultValue: undefined, onChange: undefined, value: undefined },
    slots: { root: {}, list: {}, label: {} },
  },
);

export type MenuRadioGroupClassKey = ClassKeyOf<typeof menuRadioGroupRecipe>;
export interface MenuRadioGroupClasses extends Record<MenuRadioGroupClassKey, string> {}
export const menuRadioGroupClasses: MenuRadioGroupClasses = classesOf(menuRadioGroupRecipe);
export const getMenuRadioGroupUtilityClass = utilityClassOf(menuRadioGroupRecipe);
