export { Checkbox as default } from './Checkbox';
export {
  checkboxClasses,
  getCheckboxUtilityClass,
  type CheckboxClasses,
  type CheckboxClassKey,
} from './Checkbox.recipe';
export type * from './Checkbox.types';
