export { StepButton as default } from './StepButton';
export type { StepButtonOwnProps, StepButtonProps, StepButtonTypeMap } from './StepButton';
export {
  getStepButtonUtilityClass,
  stepButtonClasses,
  type StepButtonClasses,
  type StepButtonClassKey,
  type StepButtonClassKey as StepButtonClasskey,
} from './StepButton.recipe';
