import { buttonBaseRecipe } from '../../buttons/ButtonBase/ButtonBase.recipe';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { GUTTERS, paddingAboveAndBelow, ROW, rowDivider, rowStates } from '../List/rowStyles';
import type { ListItemButtonOwnerState } from './ListItemButton';

export const listItemButtonRecipe = defineRecipe<ListItemButtonOwnerState>()('MuiListItemButton', {
  extends: buttonBaseRecipe,
  props: {
    alignItems: 'center',
    autoFocus: false,
    dense: false,
    disableGutters: false,
    divider: false,
    selected: false,
  },
  slots: {
    root: {
      classes: [
        'dense',
        { alignItemsFlexStart: (state) => state.alignItems === 'flex-start' },
        'divider',
        { gutters: (state) => !state.disableGutters },
        'disabled',
        'focusVisible',
        'selected',
      ],
      style: (theme) => ({
        ...ROW,
        ...paddingAboveAndBelow(8),
        flexGrow: 1,
        minWidth: 0,
        textAlign: 'start',
        transition: theme.transitions.create('background-color', { duration: theme.transitions.duration.shortest }),
        ...rowStates(theme),
      }),
      variants: {
        divider: { true: rowDivider },
        alignItems: { 'flex-start': { alignItems: 'flex-start' } },
        disableGutters: { false: GUTTERS },
        dense: { true: paddingAboveAndBelow(4) },
      },
    },
  },
});

export type ListItemButtonClassKey = ClassKeyOf<typeof listItemButtonRecipe>;
export interface ListItemButtonClasses extends Record<ListItemButtonClassKey, string> {}
export const listItemButtonClasses: ListItemButtonClasses = classesOf(listItemButtonRecipe);
export const getListItemButtonUtilityClass = utilityClassOf(listItemButtonRecipe);
