export { Menu as default } from './Menu';
export type * from './Menu.types';
export { menuClasses, getMenuUtilityClass, type MenuClasses, type MenuClassKey } from './Menu.recipe';
