import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Collapse } from '../../transitions/Collapse/Collapse';
import { ALIGNMENT, anchorStyle, DEFAULT_ORIGIN } from '../Snackbar/anchorStyle';
import { SnackbarContent } from '../SnackbarContent/SnackbarContent';
import type { SnackbarProviderProps } from './SnackbarProvider.types';

export const snackbarProviderRecipe = defineRecipe<SnackbarProviderProps>()('MuiSnackbarProvider', {
  props: { anchorOrigin: DEFAULT_ORIGIN, autoHideDuration: undefined, container: undefined, limit: undefined },
  slots: {
    root: {
      style: (theme, { anchorOrigin = DEFAULT_ORIGIN }) => ({
        ...anchorStyle(theme, anchorOrigin),
        // The newest message is nearest to the edge.
        flexDirection: anchorOrigin.vertical === 'top' ? 'column-reverse' : 'column',
        pointerEvents: 'none',
      }),
    },
    transition: { tag: Collapse, class: false },
    item: {
      style: (_theme, { anchorOrigin = DEFAULT_ORIGIN }) => ({
        display: 'flex',
        justifyContent: ALIGNMENT[anchorOrigin.horizontal],
        [anchorOrigin.vertical === 'top' ? 'paddingBottom' : 'paddingTop']: 8,
        '& > *': { pointerEvents: 'auto' },
      }),
    },
    content: { tag: SnackbarContent, class: false },
  },
});

export type SnackbarProviderClassKey = ClassKeyOf<typeof snackbarProviderRecipe>;
export interface SnackbarProviderClasses extends Record<SnackbarProviderClassKey, string> {}
export const snackbarProviderClasses: SnackbarProviderClasses = classesOf(snackbarProviderRecipe);
export const getSnackbarProviderUtilityClass = utilityClassOf(snackbarProviderRecipe);
