export { Select as default } from './Select';
export type {
  BaseSelectProps,
  FilledSelectProps,
  OutlinedSelectProps,
  SelectChangeEvent,
  SelectProps,
  SelectVariants,
  StandardSelectProps,
} from './Select.types';
export { selectClasses, getSelectUtilityClasses, type SelectClasses, type SelectClassKey } from './Select.recipe';
export * from './selectUtils';
