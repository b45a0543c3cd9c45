import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { DialogContentProps } from './DialogContent';

export const dialogContentRecipe = defineRecipe<Omit<DialogContentProps, 'classes'>>()('MuiDialogContent', {
  props: { dividers: false },
  slots: {
    root: {
      classes: ['dividers'],
      style: { flex: '1 1 auto', overflowY: 'auto', padding: '20px 24px' },
      variants: {
        dividers: {
          true: (theme) => {
            const line = `1px solid ${tokensOf(theme).palette.divider}`;
            return { padding: '16px 24px', borderTop: line, borderBottom: line };
          },
          false: { [`${selectorOf('MuiDialogTitle', 'root')} + &`]: { paddingTop: 0 } },
        },
      },
    },
  },
});

export type DialogContentClassKey = ClassKeyOf<typeof dialogContentRecipe>;
export interface DialogContentClasses extends Record<DialogContentClassKey, string> {}
export const dialogContentClasses: DialogContentClasses = classesOf(dialogContentRecipe);
export const getDialogContentUtilityClass = utilityClassOf(dialogContentRecipe);
