export { Step as default } from './Step';
export type { StepOwnProps, StepProps, StepTypeMap } from './Step';
export {
  getStepUtilityClass,
  stepClasses,
  type StepClasses,
  type StepClassKey,
  type StepClassKey as StepClasskey,
} from './Step.recipe';
export { StepContext, useStepContext, type StepContextType } from './StepContext';
