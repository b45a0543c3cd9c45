export { FormHelperText as default } from './FormHelperText';
export type {
  FormHelperTextOwnProps,
  FormHelperTextProps,
  FormHelperTextPropsVariantOverrides,
  FormHelperTextTypeMap,
} from './FormHelperText';
export {
  formHelperTextClasses,
  getFormHelperTextUtilityClasses,
  type FormHelperTextClasses,
  type FormHelperTextClassKey,
} from './FormHelperText.recipe';
