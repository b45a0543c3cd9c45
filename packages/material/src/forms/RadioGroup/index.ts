export { RadioGroup as default } from './RadioGroup';
export {
  radioGroupClasses,
  getRadioGroupUtilityClass,
  type RadioGroupClasses,
  type RadioGroupClassKey,
} from './RadioGroup.recipe';
export type * from './RadioGroup.types';
export { useRadioGroup } from './useRadioGroup';
