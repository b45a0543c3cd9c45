export { Drawer as default } from './Drawer';
export type * from './Drawer.types';
export { drawerClasses, getDrawerUtilityClass, type DrawerClasses, type DrawerClassKey } from './Drawer.recipe';
