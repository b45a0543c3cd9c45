import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import { GUTTERS, paddingAboveAndBelow, ROW, rowDivider, rowStates } from '../../data-display/List/rowStyles';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { NARROW } from '../../engine/screen';
import type { MenuItemOwnerState } from './MenuItem.types';

export const menuItemRecipe = defineRecipe<MenuItemOwnerState>()('MuiMenuItem', {
  extends: buttonBaseRecipe,
  props: {
    autoFocus: false,
    closeOnClick: undefined,
    dense: false,
    disableGutters: false,
    divider: false,
    selected: false,
  },
  slots: {
    root: {
      classes: [
        // An item of a dense list has the look and the theme's overrides, but not the class.
        { dense: (state) => state.dense && !state.inheritsDense },
        'divider',
        { gutters: (state) => !state.disableGutters },
        'disabled',
        'focusVisible',
        'selected',
      ],
      overrides: [{ root: true }, 'dense', 'divider', { gutters: (state) => !state.disableGutters }],
      style: (theme) => ({
        ...theme.typography.body1,
        ...ROW,
        ...paddingAboveAndBelow(6),
        minHeight: 48,
        whiteSpace: 'nowrap',
        [NARROW]: { whiteSpace: 'normal' },
        ...rowStates(theme),
        [`& + ${selectorOf('MuiDivider', 'root')}`]: { marginTop: theme.spacing(1), marginBottom: theme.spacing(1) },
        [`& + ${selectorOf('MuiDivider', 'inset')}`]: { marginInlineStart: 52 },
        [`& ${selectorOf('MuiListItemText', 'root')}`]: { marginTop: 0, marginBottom: 0 },
        [`& ${selectorOf('MuiListItemText', 'inset')}`]: { paddingInlineStart: 36 },
        [`& ${selectorOf('MuiListItemIcon', 'root')}`]: { minWidth: 36 },
      }),
      variants: {
        disableGutters: { false: GUTTERS },
        divider: { true: rowDivider },
        dense: {
          false: ({ breakpoints }) => ({ [breakpoints.up('sm')]: { minHeight: 'auto' } }),
          true: ({ typography }) => ({
            ...typography.body2,
            ...paddingAboveAndBelow(4),
            minHeight: 32,
            [`& ${selectorOf('MuiListItemIcon', 'root')} svg`]: { fontSize: '1.25rem' },
          }),
        },
      },
    },
  },
});

export type MenuItemClassKey = ClassKeyOf<typeof menuItemRecipe>;
export interface MenuItemClasses extends Record<MenuItemClassKey, string> {}
export const menuItemClasses: MenuItemClasses = classesOf(menuItemRecipe);
export const getMenuItemUtilityClass = utilityClassOf(menuItemRecipe);
