import { typographyRecipe } from '../../data-display/Typography/Typography.recipe';
import type { TypographyOwnerState } from '../../data-display/Typography/Typography.types';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const dialogTitleRecipe = defineRecipe<TypographyOwnerState>()('MuiDialogTitle', {
  extends: typographyRecipe,
  props: { variant: 'h6' },
  slots: { root: { style: { flex: '0 0 auto', padding: '16px 24px' } } },
});

export type DialogTitleClassKey = ClassKeyOf<typeof dialogTitleRecipe>;
export interface DialogTitleClasses extends Record<DialogTitleClassKey, string> {}
export const dialogTitleClasses: DialogTitleClasses = classesOf(dialogTitleRecipe);
export const getDialogTitleUtilityClass = utilityClassOf(dialogTitleRecipe);
