import { emphasize } from '@lamella/tokens';
import { ringBacking } from '../../engine/focusRing';
import { byMode, classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { paperRecipe } from '../../surfaces/Paper/Paper.recipe';
import type { Theme } from '../../theme/theme.types';
import type { SnackbarContentProps } from './SnackbarContent';

/** The page's colours, nearly inverted. */
function colorsOf(theme: Theme): { bg: string; color: string } {
  if (theme.vars) return theme.vars.palette.SnackbarContent;
  const bg = emphasize(theme.palette.background.default, byMode(theme, 0.8, 0.98));
  return { bg, color: theme.palette.getContrastText(bg) };
}

export const snackbarContentRecipe = defineRecipe<SnackbarContentProps>()('MuiSnackbarContent', {
  extends: paperRecipe,
  props: { action: undefined, elevation: 6, message: undefined, role: 'alert' },
  slots: {
    root: {
      style: (theme) => ({
        ...theme.typography.body2,
        color: colorsOf(theme).color,
        backgroundColor: colorsOf(theme).bg,
        display: 'flex',
        alignItems: 'center',
        flexWrap: 'wrap',
        padding: '6px 16px',
        flexGrow: 1,
        ...ringBacking(theme),
        [theme.breakpoints.up('sm')]: { flexGrow: 'initial', minWidth: 288 },
      }),
    },
    message: { style: { padding: '8px 0' } },
    action: {
      style: {
        display: 'flex',
        alignItems: 'center',
        marginInlineStart: 'auto',
        marginInlineEnd: -8,
        paddingInlineStart: 16,
      },
    },
  },
});

export type SnackbarContentClassKey = ClassKeyOf<typeof snackbarContentRecipe>;
export interface SnackbarContentClasses extends Record<SnackbarContentClassKey, string> {}
export const snackbarContentClasses: SnackbarContentClasses = classesOf(snackbarContentRecipe);
export const getSnackbarContentUtilityClass = utilityClassOf(snackbarContentRecipe);
