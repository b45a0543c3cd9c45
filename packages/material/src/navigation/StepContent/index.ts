export { StepContent as default } from './StepContent';
export type {
  StepContentOwnerState,
  StepContentProps,
  StepContentSlots,
  StepContentSlotsAndSlotProps,
} from './StepContent';
export {
  getStepContentUtilityClass,
  stepContentClasses,
  type StepContentClasses,
  type StepContentClassKey,
  type StepContentClassKey as StepContentClasskey,
} from './StepContent.recipe';
