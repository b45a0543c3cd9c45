import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { DialogActionsProps } from './DialogActions';

export const dialogActionsRecipe = defineRecipe<Omit<DialogActionsProps, 'classes'>>()('MuiDialogActions', {
  props: { disableSpacing: false },
  slots: {
    root: {
      classes: [{ spacing: (state) => !state.disableSpacing }],
      style: { display: 'flex', flex: '0 0 auto', alignItems: 'center', justifyContent: 'flex-end', padding: 8 },
      variants: { disableSpacing: { false: { '& > :not(style) ~ :not(style)': { marginInlineStart: 8 } } } },
    },
  },
});

export type DialogActionsClassKey = ClassKeyOf<typeof dialogActionsRecipe>;
export interface DialogActionsClasses extends Record<DialogActionsClassKey, string> {}
export const dialogActionsClasses: DialogActionsClasses = classesOf(dialogActionsRecipe);
export const getDialogActionsUtilityClass = utilityClassOf(dialogActionsRecipe);
