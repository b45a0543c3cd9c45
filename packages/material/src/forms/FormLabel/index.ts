export { FormLabel as default } from './FormLabel';
export type {
  ExtendFormLabelTypeMap,
  FormLabelBaseProps,
  FormLabelOwnProps,
  FormLabelProps,
  FormLabelPropsColorOverrides,
  FormLabelTypeMap,
} from './FormLabel.types';
export {
  formLabelClasses,
  getFormLabelUtilityClasses,
  type FormLabelClasses,
  type FormLabelClassKey,
} from './FormLabel.recipe';
export { FormLabelRoot } from './FormLabelRoot';
