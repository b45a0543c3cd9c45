import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { GUTTERS } from '../List/rowStyles';
import type { ListSubheaderOwnProps } from './ListSubheader';

export const listSubheaderRecipe = defineRecipe<Omit<ListSubheaderOwnProps, 'classes'>>()('MuiListSubheader', {
  props: { color: 'default', disableGutters: false, disableSticky: false, inset: false },
  values: { color: ['primary', 'inherit'] },
  slots: {
    root: {
      tag: 'li',
      classes: [
        { 'color{Color}': (state) => state.color !== 'default' },
        { gutters: (state) => !state.disableGutters },
        'inset',
        { sticky: (state) => !state.disableSticky },
      ],
      style: (theme) => ({
        boxSizing: 'border-box',
        listStyle: 'none',
        color: tokensOf(theme).palette.text.secondary,
        fontFamily: theme.typography.fontFamily,
        fontSize: theme.typography.pxToRem(14),
        fontWeight: theme.typography.fontWeightMedium,
        lineHeight: '48px',
      }),
      variants: {
        color: { primary: (theme) => ({ color: tokensOf(theme).palette.primary.main }), inherit: { color: 'inherit' } },
        disableGutters: { false: GUTTERS },
        inset: { true: { paddingInlineStart: 72 } },
        disableSticky: {
          false: (theme) => ({
            position: 'sticky',
            top: 0,
            zIndex: 1,
            backgroundColor: tokensOf(theme).palette.background.paper,
          }),
        },
      },
    },
  },
});

export type ListSubheaderClassKey = ClassKeyOf<typeof listSubheaderRecipe>;
export interface ListSubheaderClasses extends Record<ListSubheaderClassKey, string> {}
export const listSubheaderClasses: ListSubheaderClasses = classesOf(listSubheaderRecipe);
export const getListSubheaderUtilityClass = utilityClassOf(listSubheaderRecipe);
