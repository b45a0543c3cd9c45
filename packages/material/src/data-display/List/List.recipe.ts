import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ListOwnerState } from './List';
import { paddingAboveAndBelow } from './rowStyles';

export const listRecipe = defineRecipe<ListOwnerState>()('MuiList', {
  props: { dense: false, disablePadding: false, subheader: undefined },
  slots: {
    root: {
      tag: 'ul',
      classes: [{ padding: (state) => !state.disablePadding }, 'dense', 'subheader'],
      style: { position: 'relative', margin: 0, padding: 0, listStyle: 'none' },
      variants: { disablePadding: { false: paddingAboveAndBelow(8) }, subheader: { true: { paddingTop: 0 } } },
    },
  },
});

export type ListClassKey = ClassKeyOf<typeof listRecipe>;
export interface ListClasses extends Record<ListClassKey, string> {}
export const listClasses: ListClasses = classesOf(listRecipe);
export const getListUtilityClass = utilityClassOf(listRecipe);
