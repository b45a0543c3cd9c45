import { typographyRecipe } from '../../data-display/Typography/Typography.recipe';
import type { TypographyOwnerState } from '../../data-display/Typography/Typography.types';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';

export const alertTitleRecipe = defineRecipe<TypographyOwnerState>()('MuiAlertTitle', {
  extends: typographyRecipe,
  props: { gutterBottom: true },
  slots: { root: { style: ({ typography }) => ({ marginTop: -2, fontWeight: typography.fontWeightMedium }) } },
});

export type AlertTitleClassKey = ClassKeyOf<typeof alertTitleRecipe>;
export interface AlertTitleClasses extends Record<AlertTitleClassKey, string> {}
export const alertTitleClasses: AlertTitleClasses = classesOf(alertTitleRecipe);
export const getAlertTitleUtilityClass = utilityClassOf(alertTitleRecipe);
