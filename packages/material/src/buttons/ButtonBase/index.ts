export { ButtonBase as default } from './ButtonBase';
export {
  buttonBaseClasses,
  getButtonBaseUtilityClass,
  type ButtonBaseClasses,
  type ButtonBaseClassKey,
} from './ButtonBase.recipe';
export type * from './ButtonBase.types';
export {
  getTouchRippleUtilityClass,
  touchRippleClasses,
  type TouchRippleClasses,
  type TouchRippleClassKey,
} from './TouchRipple.recipe';
export type { TouchRippleActions, TouchRippleProps } from './TouchRipple.types';
