export { MenuRadioGroup as default } from './MenuRadioGroup';
export type { MenuRadioGroupProps } from './MenuRadioGroup';
export {
  menuRadioGroupClasses,
  getMenuRadioGroupUtilityClass,
  type MenuRadioGroupClasses,
  type MenuRadioGroupClassKey,
} from './MenuRadioGroup.recipe';
