export { BottomNavigation as default } from './BottomNavigation';
export {
  bottomNavigationClasses,
  getBottomNavigationUtilityClass,
  type BottomNavigationClasses,
  type BottomNavigationClassKey,
} from './BottomNavigation.recipe';
export type * from './BottomNavigation.types';
