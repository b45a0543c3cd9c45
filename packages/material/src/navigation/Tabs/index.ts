export { Tabs as default } from './Tabs';
export { tabsClasses, getTabsUtilityClass, type TabsClasses, type TabsClassKey } from './Tabs.recipe';
export type * from './Tabs.types';
