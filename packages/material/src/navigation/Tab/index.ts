export { Tab as default } from './Tab';
export { tabClasses, getTabUtilityClass, type TabClasses, type TabClassKey } from './Tab.recipe';
export type * from './Tab.types';
