export { ToggleButtonGroup as default } from './ToggleButtonGroup';
export {
  toggleButtonGroupClasses,
  getToggleButtonGroupUtilityClass,
  type ToggleButtonGroupClasses,
  type ToggleButtonGroupClassKey,
} from './ToggleButtonGroup.recipe';
export type * from './ToggleButtonGroup.types';
