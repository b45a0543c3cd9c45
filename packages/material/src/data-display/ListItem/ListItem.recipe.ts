import type { ElementType } from 'react';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { GUTTERS, paddingAboveAndBelow, ROW, rowDivider } from '../List/rowStyles';
import { ListItemSecondaryAction } from '../ListItemSecondaryAction/ListItemSecondaryAction';
import type { ListItemBaseProps } from './ListItem.types';

interface State extends Omit<ListItemBaseProps, 'classes'> {
  component?: ElementType | undefined;
  /** The last child is a ListItemSecondaryAction. */
  hasSecondaryAction?: boolean | undefined;
}

const ROOM_FOR_ACTION = { paddingInlineEnd: 48 };

export const listItemRecipe = defineRecipe<State>()('MuiListItem', {
  props: {
    alignItems: 'center',
    ContainerComponent: undefined,
    ContainerProps: undefined,
    dense: false,
    disableGutters: false,
    disablePadding: false,
    divider: false,
    secondaryAction: undefined,
  },
  slots: {
    root: {
      tag: 'li',
      classes: [
        'dense',
        { alignItemsFlexStart: (state) => state.alignItems === 'flex-start' },
        'divider',
        { gutters: (state) => !state.disableGutters },
        { padding: (state) => !state.disablePadding },
        { secondaryAction: (state) => state.hasSecondaryAction },
      ],
      style: { ...ROW, width: '100%', textAlign: 'start' },
      variants: {
        disablePadding: {
          false: (_theme, { dense, disableGutters }) => [
            paddingAboveAndBelow(dense ? 4 : 8),
            !disableGutters && GUTTERS,
          ],
        },
        secondaryAction: {
          true: (_theme, { disablePadding }) => [
            !disablePadding && ROOM_FOR_ACTION,
            { [`& > ${selectorOf('MuiListItemButton', 'root')}`]: ROOM_FOR_ACTION },
          ],
        },
        alignItems: { 'flex-start': { alignItems: 'flex-start' } },
        divider: { true: rowDivider },
        hasSecondaryAction: { true: ROOM_FOR_ACTION },
      },
    },
    container: { tag: 'li', style: { position: 'relative' } },
    secondaryAction: { tag: ListItemSecondaryAction, overrides: [] },
  },
});

export type ListItemClassKey = ClassKeyOf<typeof listItemRecipe>;
export interface ListItemClasses extends Record<ListItemClassKey, string> {}
export const listItemClasses: ListItemClasses = classesOf(listItemRecipe);
export const getListItemUtilityClass = utilityClassOf(listItemRecipe);
