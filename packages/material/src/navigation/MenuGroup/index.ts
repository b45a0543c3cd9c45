export { MenuGroup as default } from './MenuGroup';
export type { MenuGroupOwnerState, MenuGroupProps, MenuGroupSlotsAndSlotProps } from './MenuGroup';
export {
  menuGroupClasses,
  getMenuGroupUtilityClass,
  type MenuGroupClasses,
  type MenuGroupClassKey,
} from './MenuGroup.recipe';
