import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Grow } from '../../transitions/Grow/Grow';
import { SnackbarContent } from '../SnackbarContent/SnackbarContent';
import { ALIGNMENT, anchorStyle, DEFAULT_ORIGIN, type SnackbarOrigin } from './anchorStyle';
import type { SnackbarProps } from './Snackbar.types';

export const snackbarRecipe = defineRecipe<SnackbarProps & SnackbarOrigin>()('MuiSnackbar', {
  props: {
    action: undefined,
    anchorOrigin: DEFAULT_ORIGIN,
    autoHideDuration: null,
    disableWindowBlurListener: false,
    message: undefined,
    onClose: undefined,
    open: undefined,
    resumeHideDuration: undefined,
    transitionDuration: undefined,
  },
  values: { vertical: ['top', 'bottom'], horizontal: ['left', 'center', 'right'] },
  slots: {
    root: {
      classes: ['anchorOrigin{Vertical}{Horizontal}'],
      style: (theme, state) => ({
        ...anchorStyle(theme, state),
        justifyContent: ALIGNMENT[state.horizontal],
        alignItems: 'center',
      }),
    },
    transition: { tag: Grow, class: false },
    content: { tag: SnackbarContent, class: false },
    clickAwayListener: { class: false },
  },
});

export type SnackbarClassKey = ClassKeyOf<typeof snackbarRecipe>;
export interface SnackbarClasses extends Record<SnackbarClassKey, string> {}
export const snackbarClasses: SnackbarClasses = classesOf(snackbarRecipe);
export const getSnackbarUtilityClass = utilityClassOf(snackbarRecipe);
