export { Input as default } from './Input';
export type { InputProps } from './Input';
export { inputClasses, getInputUtilityClass, type InputClasses, type InputClassKey } from './Input.recipe';
