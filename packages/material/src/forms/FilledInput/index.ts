export { FilledInput as default } from './FilledInput';
export type { FilledInputProps } from './FilledInput';
export {
  filledInputClasses,
  getFilledInputUtilityClass,
  type FilledInputClasses,
  type FilledInputClassKey,
} from './FilledInput.recipe';
