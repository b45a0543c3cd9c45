export { FormGroup as default } from './FormGroup';
export type { FormGroupProps } from './FormGroup';
export {
  formGroupClasses,
  getFormGroupUtilityClass,
  type FormGroupClasses,
  type FormGroupClassKey,
} from './FormGroup.recipe';
