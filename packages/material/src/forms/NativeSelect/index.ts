export { NativeSelect as default } from './NativeSelect';
export type { NativeSelectProps } from './NativeSelect.types';
export {
  nativeSelectClasses,
  getNativeSelectUtilityClasses,
  type NativeSelectClasses,
  type NativeSelectClassKey,
} from './NativeSelect.recipe';
