export { StepLabel as default } from './StepLabel';
export type { StepLabelOwnerState, StepLabelProps, StepLabelSlots, StepLabelSlotsAndSlotProps } from './StepLabel';
export {
  getStepLabelUtilityClass,
  stepLabelClasses,
  type StepLabelClasses,
  type StepLabelClassKey,
  type StepLabelClassKey as StepLabelClasskey,
} from './StepLabel.recipe';
