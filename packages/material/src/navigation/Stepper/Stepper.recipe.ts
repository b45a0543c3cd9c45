import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { StepperOwnerState } from './Stepper';

export const stepperRecipe = defineRecipe<StepperOwnerState>()('MuiStepper', {
  props: {
    activeStep: 0,
    alternativeLabel: false,
    connector: undefined,
    elevation: undefined,
    nonLinear: false,
    orientation: 'horizontal',
    square: undefined,
    variant: undefined,
  },
  values: { orientation: ['horizontal', 'vertical'] },
  slots: {
    root: {
      classes: ['{orientation}', 'alternativeLabel', 'nonLinear'],
      style: { display: 'flex' },
      variants: {
        orientation: {
          horizontal: { flexDirection: 'row', alignItems: 'center' },
          vertical: { flexDirection: 'column' },
        },
        alternativeLabel: { true: { alignItems: 'flex-start' } },
      },
    },
  },
});

export type StepperClassKey = ClassKeyOf<typeof stepperRecipe>;
export interface StepperClasses extends Record<StepperClassKey, string> {}
export const stepperClasses: StepperClasses = classesOf(stepperRecipe);
export const getStepperUtilityClass = utilityClassOf(stepperRecipe);
