import { ListSubheader } from '../../data-display/ListSubheader/ListSubheader';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { MenuGroupOwnerState } from './MenuGroup';

export const menuGroupRecipe = defineRecipe<MenuGroupOwnerState>()('MuiMenuGroup', {
  props: { 'aria-label': undefined, 'aria-labelledby': undefined, label: undefined },
  slots: {
    root: {
      tag: 'li',
      style: ({ spacing }) => ({
        [`& + ${selectorOf('MuiDivider', 'root')}`]: { marginTop: spacing(1), marginBottom: spacing(1) },
      }),
    },
    list: { tag: 'ul', style: { margin: 0, padding: 0, listStyle: 'none' } },
    label: { tag: ListSubheader, style: { lineHeight: '32px' } },
  },
});

export type MenuGroupClassKey = ClassKeyOf<typeof menuGroupRecipe>;
export interface MenuGroupClasses extends Record<MenuGroupClassKey, string> {}
export const menuGroupClasses: MenuGroupClasses = classesOf(menuGroupRecipe);
export const getMenuGroupUtilityClass = utilityClassOf(menuGroupRecipe);
