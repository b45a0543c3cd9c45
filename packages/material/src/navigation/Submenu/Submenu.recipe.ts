import { directionSign, SIGN } from '../../engine/direction';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { menuItemRecipe } from '../MenuItem/MenuItem.recipe';
import type { SubmenuOwnerState } from './Submenu.types';

export const submenuRecipe = defineRecipe<SubmenuOwnerState>()('MuiSubmenu', {
  extends: menuItemRecipe,
  props: { defaultOpen: undefined, label: undefined, onOpenChange: undefined, open: undefined, openDelay: undefined },
  slots: {
    root: {
      classes: ['open'],
      variants: { open: { true: (theme) => ({ backgroundColor: tokensOf(theme).palette.action.hover }) } },
    },
    indicator: {
      tag: 'span',
      style: (theme) => ({
        display: 'inline-flex',
        marginInline: 'auto -8px',
        paddingInlineStart: 16,
        color: tokensOf(theme).palette.action.active,
        ...directionSign(theme),
        '& > svg': { scale: `${SIGN} 1` },
      }),
    },
  },
});

export type SubmenuClassKey = ClassKeyOf<typeof submenuRecipe>;
export interface SubmenuClasses extends Record<SubmenuClassKey, string> {}
export const submenuClasses: SubmenuClasses = classesOf(submenuRecipe);
export const getSubmenuUtilityClass = utilityClassOf(submenuRecipe);
