export { TabScrollButton as default } from './TabScrollButton';
export {
  tabScrollButtonClasses,
  getTabScrollButtonUtilityClass,
  type TabScrollButtonClasses,
  type TabScrollButtonClassKey,
} from './TabScrollButton.recipe';
export type * from './TabScrollButton.types';
