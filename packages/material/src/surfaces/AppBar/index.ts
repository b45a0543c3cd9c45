export { AppBar as default } from './AppBar';
export type { AppBarOwnProps, AppBarProps, AppBarPropsColorOverrides, AppBarTypeMap } from './AppBar';
export { appBarClasses, getAppBarUtilityClass, type AppBarClasses, type AppBarClassKey } from './AppBar.recipe';
