export { OutlinedInput as default } from './OutlinedInput';
export type { OutlinedInputOwnerState, OutlinedInputProps } from './OutlinedInput';
export {
  outlinedInputClasses,
  getOutlinedInputUtilityClass,
  type OutlinedInputClasses,
  type OutlinedInputClassKey,
} from './OutlinedInput.recipe';
