export { InputAdornment as default } from './InputAdornment';
export type { InputAdornmentOwnProps, InputAdornmentProps, InputAdornmentTypeMap } from './InputAdornment';
export {
  inputAdornmentClasses,
  getInputAdornmentUtilityClass,
  type InputAdornmentClasses,
  type InputAdornmentClassKey,
} from './InputAdornment.recipe';
