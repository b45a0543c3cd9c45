import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { ToolbarOwnProps } from './Toolbar';

export const toolbarRecipe = defineRecipe<Omit<ToolbarOwnProps, 'classes'>>()('MuiToolbar', {
  props: { disableGutters: false, variant: 'regular' },
  values: { variant: ['regular', 'dense'] },
  slots: {
    root: {
      classes: [{ gutters: (state) => !state.disableGutters }, '{variant}'],
      style: { display: 'flex', alignItems: 'center', position: 'relative' },
      variants: {
        disableGutters: {
          false: ({ breakpoints, spacing }) => ({
            paddingInline: spacing(2),
            [breakpoints.up('sm')]: { paddingInline: spacing(3) },
          }),
        },
        variant: { dense: { minHeight: 48 }, regular: ({ mixins }) => mixins.toolbar as CSSObject },
      },
    },
  },
});

export type ToolbarClassKey = ClassKeyOf<typeof toolbarRecipe>;
export interface ToolbarClasses extends Record<ToolbarClassKey, string> {}
export const toolbarClasses: ToolbarClasses = classesOf(toolbarRecipe);
export const getToolbarUtilityClass = utilityClassOf(toolbarRecipe);
