export { ToggleButton as default } from './ToggleButton';
export {
  toggleButtonClasses,
  getToggleButtonUtilityClass,
  type ToggleButtonClasses,
  type ToggleButtonClassKey,
} from './ToggleButton.recipe';
export type * from './ToggleButton.types';
