export { NumberField as default } from './NumberField';
export type { NumberFieldOwnerState, NumberFieldProps, NumberFieldSlots } from './NumberField.types';
export {
  numberFieldClasses,
  getNumberFieldUtilityClass,
  type NumberFieldClasses,
  type NumberFieldClassKey,
} from './NumberField.recipe';
