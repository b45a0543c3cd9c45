export { InputLabel as default } from './InputLabel';
export type {
  InputLabelOwnProps,
  InputLabelProps,
  InputLabelPropsSizeOverrides,
  InputLabelTypeMap,
} from './InputLabel';
export {
  inputLabelClasses,
  getInputLabelUtilityClasses,
  type InputLabelClasses,
  type InputLabelClassKey,
} from './InputLabel.recipe';
