export { InputBase as default } from './InputBase';
export type {
  InputBaseComponentProps,
  InputBaseComponentsPropsOverrides,
  InputBaseProps,
  InputBasePropsColorOverrides,
  InputBasePropsSizeOverrides,
} from './InputBase.types';
export {
  inputBaseClasses,
  getInputBaseUtilityClass,
  type InputBaseClasses,
  type InputBaseClassKey,
} from './InputBase.recipe';
