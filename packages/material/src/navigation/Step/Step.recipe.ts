import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { StepOwnerState } from './Step';

export const stepRecipe = defineRecipe<StepOwnerState>()('MuiStep', {
  props: {
    active: undefined,
    completed: undefined,
    disabled: undefined,
    expanded: false,
    index: undefined,
    last: undefined,
  },
  values: { orientation: ['horizontal', 'vertical'] },
  slots: {
    root: {
      classes: ['{orientation}', 'alternativeLabel', 'completed'],
      variants: {
        orientation: { horizontal: { paddingLeft: 8, paddingRight: 8 } },
        alternativeLabel: { true: { flex: 1, position: 'relative' } },
      },
    },
  },
});

export type StepClassKey = ClassKeyOf<typeof stepRecipe>;
export interface StepClasses extends Record<StepClassKey, string> {}
export const stepClasses: StepClasses = classesOf(stepRecipe);
export const getStepUtilityClass = utilityClassOf(stepRecipe);
