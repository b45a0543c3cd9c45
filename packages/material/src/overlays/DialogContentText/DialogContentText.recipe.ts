import { typographyRecipe } from '../../data-display/Typography/Typography.recipe';
import type { TypographyOwnerState } from '../../data-display/Typography/Typography.types';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const dialogContentTextRecipe = defineRecipe<TypographyOwnerState>()('MuiDialogContentText', {
  extends: typographyRecipe,
  props: { color: 'textSecondary', variant: 'body1' },
  slots: { root: {} },
});

export type DialogContentTextClassKey = ClassKeyOf<typeof dialogContentTextRecipe>;
export interface DialogContentTextClasses extends Record<DialogContentTextClassKey, string> {}
export const dialogContentTextClasses: DialogContentTextClasses = classesOf(dialogContentTextRecipe);
export const getDialogContentTextUtilityClass = utilityClassOf(dialogContentTextRecipe);
