export { TextField as default } from './TextField';
export type {
  BaseTextFieldProps,
  FilledTextFieldProps,
  OutlinedTextFieldProps,
  StandardTextFieldProps,
  TextFieldFormHelperTextSlotPropsOverrides,
  TextFieldInputLabelSlotPropsOverrides,
  TextFieldInputSlotPropsOverrides,
  TextFieldOwnerState,
  TextFieldProps,
  TextFieldPropsColorOverrides,
  TextFieldPropsSizeOverrides,
  TextFieldRootSlotPropsOverrides,
  TextFieldSelectSlotPropsOverrides,
  TextFieldSlots,
  TextFieldSlotsAndSlotProps,
  TextFieldVariants,
} from './TextField.types';
export {
  textFieldClasses,
  getTextFieldUtilityClass,
  type TextFieldClasses,
  type TextFieldClassKey,
} from './TextField.recipe';
