export { Submenu as default } from './Submenu';
export type * from './Submenu.types';
export { submenuClasses, getSubmenuUtilityClass, type SubmenuClasses, type SubmenuClassKey } from './Submenu.recipe';
