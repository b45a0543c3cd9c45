export { Stepper as default } from './Stepper';
export type { Orientation, StepperOwnProps, StepperProps, StepperTypeMap } from './Stepper';
export {
  getStepperUtilityClass,
  stepperClasses,
  type StepperClasses,
  type StepperClassKey,
  type StepperClassKey as StepperClasskey,
} from './Stepper.recipe';
export { StepperContext, useStepperContext, type StepperContextType } from './StepperContext';
