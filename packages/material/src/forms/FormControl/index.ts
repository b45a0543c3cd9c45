export { FormControl as default } from './FormControl';
export type {
  FormControlOwnProps,
  FormControlProps,
  FormControlPropsColorOverrides,
  FormControlPropsSizeOverrides,
  FormControlState,
  FormControlTypeMap,
} from './FormControl.types';
export {
  formControlClasses,
  getFormControlUtilityClasses,
  type FormControlClasses,
  type FormControlClassKey,
} from './FormControl.recipe';
export { useFormControl } from './useFormControl';
