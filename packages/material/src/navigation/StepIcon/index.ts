export { StepIcon as default } from './StepIcon';
export type { StepIconProps } from './StepIcon';
export {
  getStepIconUtilityClass,
  stepIconClasses,
  type StepIconClasses,
  type StepIconClassKey,
  type StepIconClassKey as StepIconClasskey,
} from './StepIcon.recipe';
